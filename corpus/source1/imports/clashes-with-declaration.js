import { square } from "rune";
function square(x) { return x * x; }
