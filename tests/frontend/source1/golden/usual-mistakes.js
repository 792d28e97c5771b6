function double(x) { x * 2; }
function roll() { return 4; }
double(1) + 1;
roll * 2;
"n = " + 1;
is_number(1) === true;
prompt("?") === undefined;
undefined === 1;
1 < 2 < 3;
