const a = missing + b;
const b = -"s";
