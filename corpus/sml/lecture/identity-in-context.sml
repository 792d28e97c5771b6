(fn x => x) (5);
(fn x => x) (fn x => x) (5);
