fun length _ = "long"
val map = length [1]
val original = List.length [1]
