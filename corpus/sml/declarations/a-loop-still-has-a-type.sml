fun forever x = forever x;
val never : int = forever ();
val later = never + 1;
