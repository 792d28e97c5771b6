const sum = (x => x) + (y => y);
