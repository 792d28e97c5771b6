const square = x => x ^ 2;
