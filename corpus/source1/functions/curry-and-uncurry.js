const curry = f => a => b => f(a, b);
const uncurry = f => (a, b) => f(a)(b);
