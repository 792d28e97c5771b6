open String
val less = size "a" < size "b"
