const iffy = 1;
const constant = 2;
const returned = 3;
const true_value = 4;
iffy + constant + returned + true_value;
