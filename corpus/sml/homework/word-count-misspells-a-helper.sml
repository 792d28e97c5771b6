fun normalise word = String.translate (fn c => if Char.isAlpha c then str c else "") word

fun bump (w : string, []) = [(w, 1)]
  | bump (w, (v, n) :: rest) = if w = v then (v, n + 1) :: rest else (v, n) :: bump (w, rest)

fun counts text = foldl bump [] (map normalize (String.tokens Char.isSpace text))

fun show (w, n) = print (w ^ ": " ^ Int.toString n ^ "\n")
