const distance = (from, of) => of - from;
const as = 1;
const async = distance(as, 2);
