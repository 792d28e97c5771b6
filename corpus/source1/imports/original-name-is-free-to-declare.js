import { show as draw } from "rune";
const show = draw(1) - 1;
