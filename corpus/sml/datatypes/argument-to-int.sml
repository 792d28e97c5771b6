val n : string int = 3
