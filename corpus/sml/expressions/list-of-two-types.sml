val mixed = ["one", #"2"]
