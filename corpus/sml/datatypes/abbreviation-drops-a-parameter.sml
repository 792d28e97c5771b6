type 'a count = int
fun same (n : bool count) : string count = n
