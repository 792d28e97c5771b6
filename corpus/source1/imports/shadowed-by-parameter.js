import { heart } from "rune";
const f = heart => heart;
