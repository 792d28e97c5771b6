const a = 1;
import { b } from "m";
