import { anything } from "things";
const a = anything + 1;
const b = !anything(1, 2);
