do { display(1); } while (false);
