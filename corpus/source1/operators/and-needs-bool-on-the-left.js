1 && true;
