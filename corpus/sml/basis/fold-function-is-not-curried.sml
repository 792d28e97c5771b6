fun join words = foldl (fn w => fn all => all ^ w) "" words
