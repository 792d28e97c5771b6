const f = g => g(x => x);
