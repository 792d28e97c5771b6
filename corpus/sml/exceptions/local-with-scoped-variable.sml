fun 'a findFirst p (xs : 'a list) =
  let exception Found of 'a
  in (app (fn x => if p x then raise Found x else ()) xs; NONE) handle Found x => SOME x end
