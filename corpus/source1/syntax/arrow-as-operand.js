true && x => x;
