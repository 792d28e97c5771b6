const is_odd = n => n % 2 === 1;
