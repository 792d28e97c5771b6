import { heart } from rune;
