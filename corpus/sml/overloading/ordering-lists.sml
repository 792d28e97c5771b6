val shorter = ["a"] < ["a", "b"]
