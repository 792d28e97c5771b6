larger(true, false);
