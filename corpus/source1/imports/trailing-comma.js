import { heart, } from "rune";
