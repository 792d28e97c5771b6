const d = 5 − 3;
