import { heart } from "rune";
const a = heart + 1;
const b = heart("x");
