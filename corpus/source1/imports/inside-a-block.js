{ import { b } from "m"; }
