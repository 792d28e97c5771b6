const flip = f => (a, b) => f(b, a);
