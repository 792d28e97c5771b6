let sum = 0;
sum += 1;
