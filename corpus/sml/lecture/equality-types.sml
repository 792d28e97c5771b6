fn (a : int * string, b : bool list, c : (int * bool) list) => (a = a, b = b, c = c);
