exception NoChange;

fun change (_, 0) = []
  | change ([], _) = raise NoChange
  | change (coins as c :: smaller, amount) =
      if c > amount then change (smaller, amount)
      else (c :: change (coins, amount - c)) handle NoChange => change (smaller, amount);

fun ways (_, 0) = 1
  | ways ([], _) = 0
  | ways (c :: cs, n) = if n < 0 then 0 else ways (c :: cs, n - c) + ways (cs, n);

fun attempt f x = SOME (f x) handle NoChange => NONE;

attempt change ([5, 2], 16);
change ([5], 3);
ways ([25, 10, 5], 40);
