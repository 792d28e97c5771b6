fun insert le (x, []) = [x]
  | insert le (x, y :: ys) = if le (x, y) then x :: y :: ys else y :: insert le (x, ys);

fun insertionSort le = foldl (insert le) [];

fun split (a :: b :: rest) = let val (l, r) = split rest in (a :: l, b :: r) end
  | split short = (short, []);

fun merge ([], ys) = ys
  | merge (xs, []) = xs
  | merge (l as x :: xs, r as y :: ys) =
      if x <= y then x :: merge (xs, r) else y :: merge (l, ys);

fun mergeSort [] = []
  | mergeSort [x] = [x]
  | mergeSort xs = let val (l, r) = split xs in merge (mergeSort l, mergeSort r) end;

insertionSort (op <=) ["pear", "fig"];
mergeSort [3, 1, 2];
