fun isNone None = true
