const square = x => { x * x; };
square(2) + 1;
