const total = 1;
Total;
