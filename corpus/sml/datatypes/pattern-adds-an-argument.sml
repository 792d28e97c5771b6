fun absent (NONE _) = true
