val one = 1;
val big = one + IntInf.fromInt 2;
