fun double x = x + x
val d = double 2.5;
