display("n = " + 1);
