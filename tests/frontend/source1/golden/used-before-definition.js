const area = size * 2;
const total = count + 1;
const label = stringify(1) + name;
function size(x) { return x; }
const count = "three";
const name = math_abs(1);
