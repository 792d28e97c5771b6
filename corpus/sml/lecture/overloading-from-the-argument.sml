(fn x => x+x) 3;
(fn x => x+x) 3.0;
