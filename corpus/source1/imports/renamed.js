import { make_point as point } from "curve";
point(0, 1) * 2;
