fun atMost (a, b) = a < b orelse a = b
