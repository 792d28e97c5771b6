1 / false;
