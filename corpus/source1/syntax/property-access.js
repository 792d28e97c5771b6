Math.sqrt(2);
