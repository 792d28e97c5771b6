infix 6 /\
infix 5 \/
infixr 4 ==>
datatype prop = Atom of string | Not of prop | /\ of prop * prop | \/ of prop * prop

fun p ==> q = Not p \/ q

fun holds truth (Atom a) = truth a
  | holds truth (Not p) = not (holds truth p)
  | holds truth (p /\ q) = holds truth p andalso holds truth q
  | holds truth (p \/ q) = holds truth p orelse holds truth q

fun nnf (Not (Not p)) = nnf p
  | nnf (Not (p /\ q)) = nnf (Not p) \/ nnf (Not q)
  | nnf (Not (p \/ q)) = nnf (Not p) /\ nnf (Not q)
  | nnf (p /\ q) = nnf p /\ nnf q
  | nnf (p \/ q) = nnf p \/ nnf q
  | nnf literal = literal

val modusPonens = let val (p, q) = (Atom "p", Atom "q") in p /\ (p ==> q) ==> q end
