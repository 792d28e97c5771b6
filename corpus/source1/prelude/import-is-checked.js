import { string_length } from "strings";
string_length(12);
