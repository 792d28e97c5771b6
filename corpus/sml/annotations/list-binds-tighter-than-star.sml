val pairs : string * bool list = [("a", true)]
