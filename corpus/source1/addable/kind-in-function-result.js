const add_functions = (f, g) => x => f(x) + g(x);
