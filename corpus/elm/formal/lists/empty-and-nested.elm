none = [];
main = [[], [1], (::) 2 none]
