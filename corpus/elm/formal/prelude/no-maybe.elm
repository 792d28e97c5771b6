main = Just 1
