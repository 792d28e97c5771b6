import { display } from "screen";
display(1, 2, 3);
