const zebra = 1;
function apple() { return zebra; }
const mango = "m";
