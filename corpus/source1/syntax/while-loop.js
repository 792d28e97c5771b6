while (true) { display(1); }
