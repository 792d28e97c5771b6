const inc = x => x + 1;
inc(1)(2);
