import { reverse } from "strings";
reverse;
