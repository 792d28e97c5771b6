const label = n => "n = " + stringify(n);
