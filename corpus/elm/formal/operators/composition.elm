compose = \f -> \g -> f >> g;
main = (*) 2 >> (==) 4 >> not
