val longer = ["a", "b"] :: "c"
