val half = size "ab" / size "a"
