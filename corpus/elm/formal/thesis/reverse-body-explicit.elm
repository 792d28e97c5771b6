reverse = foldl (::) [];
main = (reverse [1, 2, 3,], reverse [True,])
