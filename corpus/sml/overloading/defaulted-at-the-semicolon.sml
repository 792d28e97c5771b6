fun double x = x + x;
double 2.5;
