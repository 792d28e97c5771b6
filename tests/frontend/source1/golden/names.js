function is_even(length) { return lenght % 2 === 0 && lenght > 0; }
isEven(sqrt(4)) && zzz;
