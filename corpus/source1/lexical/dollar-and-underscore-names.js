const $ = 1;
const _ = "x";
const $_1 = $ > 0;
