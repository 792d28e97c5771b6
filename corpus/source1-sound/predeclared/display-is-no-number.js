display * 2;
