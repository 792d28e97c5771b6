const at_zero = f => f(0);
