import { string_length as size } from "strings";
size;
