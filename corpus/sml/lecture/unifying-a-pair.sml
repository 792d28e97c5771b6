fun second z =
  let val (x, y) = (3, z)
  in (x, y) end;
