import { char_at } from "strings";
char_at;
