fun key r = #key r + 0;
val k = key {key = 1, rest = 2};
