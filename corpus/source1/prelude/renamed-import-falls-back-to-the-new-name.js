import { len as string_length } from "strings";
string_length;
