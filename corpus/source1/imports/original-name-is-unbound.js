import { make_point as point } from "curve";
make_point(0, 1);
