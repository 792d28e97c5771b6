import { show } from "rune";
import { draw as show } from "curve";
