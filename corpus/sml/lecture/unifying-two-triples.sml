(* 'a * ('b * 'c) * 'c list  =  ('v * 'w) * ('x * 'y) * 'z *)
fun left (t as (a, (b, c), cs)) = (c :: cs; t);
fun right (t as ((v, w), (x, y), z)) = t;
fun both t = right (left t);
