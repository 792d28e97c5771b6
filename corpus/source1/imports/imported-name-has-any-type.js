import { heart, show, stack } from "rune";
const picture = stack(heart, heart);
show(picture);
