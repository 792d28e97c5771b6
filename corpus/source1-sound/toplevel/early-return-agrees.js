if (math_random() < 0.5) { return 0; } else {}
1;
