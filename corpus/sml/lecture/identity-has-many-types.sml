(fn x => x) : int -> int;
(fn x => x) : bool -> bool;
(fn x => x) : (bool -> int) -> (bool -> int);
