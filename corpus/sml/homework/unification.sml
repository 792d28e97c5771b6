datatype ty = TVar of int | TInt | Arrow of ty * ty
type subst = (int * ty) list
exception Clash of ty * ty

fun occurs v (TVar w) = v = w
  | occurs _ TInt = false
  | occurs v (Arrow (a, b)) = occurs v a orelse occurs v b

fun replace (v, t) (u as TVar w) = if v = w then t else u
  | replace _ TInt = TInt
  | replace s (Arrow (a, b)) = Arrow (replace s a, replace s b)

fun both f (a, b) = (f a, f b)

fun unify [] : subst = []
  | unify ((Arrow (a, b), Arrow (c, d)) :: rest) = unify ((a, c) :: (b, d) :: rest)
  | unify ((TVar v, t) :: rest) =
      if t = TVar v then unify rest
      else if occurs v t then raise Clash (TVar v, t)
      else (v, t) :: unify (map (both (replace (v, t))) rest)
  | unify ((t, TVar v) :: rest) = unify ((TVar v, t) :: rest)
  | unify ((a, b) :: rest) = if a = b then unify rest else raise Clash (a, b)
