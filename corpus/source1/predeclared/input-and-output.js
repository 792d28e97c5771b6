const ask = prompt;
const parse = parse_int;
const show = stringify;
