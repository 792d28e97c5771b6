if (true) { 1; }
