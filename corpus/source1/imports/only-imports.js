import { a } from "first";
import { b, c } from 'second';
