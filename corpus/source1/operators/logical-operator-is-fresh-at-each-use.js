const a = true && 1;
const b = true && "s";
