const first = (a, b) => a;
const one = () => first(1, "unused");
