const f = g => -g();
