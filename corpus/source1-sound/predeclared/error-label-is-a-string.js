error("too large:", 100);
