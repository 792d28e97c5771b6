fn x => x;
