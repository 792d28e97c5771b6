import { math_abs } from "complex";
math_abs("3+4i", true);
