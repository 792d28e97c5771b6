import rune from "rune";
