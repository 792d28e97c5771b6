true(1);
