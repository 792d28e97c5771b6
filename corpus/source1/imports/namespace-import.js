import * as rune from "rune";
