area = (*) side side;
side = 4;
main = area
