fun lengths xss = map length xss
val counts = (lengths [[1]], lengths [["a"]])
