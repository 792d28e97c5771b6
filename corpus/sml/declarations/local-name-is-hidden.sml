local val secret = 42 in val hint = secret mod 2 end
val leak = secret
