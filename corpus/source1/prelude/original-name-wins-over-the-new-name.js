import { greeting as tolerance } from "strings";
tolerance;
