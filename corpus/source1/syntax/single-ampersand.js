true & false;
