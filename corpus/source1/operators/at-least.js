const passes = mark => mark >= 50;
