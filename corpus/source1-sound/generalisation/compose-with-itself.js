const compose = f => g => x => f(g(x));
const compose2 = compose(compose)(compose);
