const test = is_function;
const plus = (a, b) => a + b;
const parse = parse_int;
