const f = g => g(1) + g(1, 2);
