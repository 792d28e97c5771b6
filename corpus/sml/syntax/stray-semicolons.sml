;; val a = 1;;; val b = let ; val c = a; ; in c end;
