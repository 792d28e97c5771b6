fun initial s = case String.sub (s, 0) of "a" => 1 | _ => 0
