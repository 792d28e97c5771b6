main = (&&) True 1
