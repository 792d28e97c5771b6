datatype exp =
    Num of int
  | Var of string
  | Add of exp * exp
  | IfZero of exp * exp * exp
  | Lam of string * exp
  | App of exp * exp

datatype value = Int of int | Closure of string * exp * env
withtype env = (string * value) list

exception Unbound of string
exception Stuck

fun find (x, [] : env) = raise Unbound x
  | find (x, (y, v) :: rest) = if x = y then v else find (x, rest)

fun number (Int n) = n
  | number _ = raise Stuck

fun eval _ (Num n) = Int n
  | eval env (Var x) = find (x, env)
  | eval env (Add (a, b)) = Int (number (eval env a) + number (eval env b))
  | eval env (IfZero (c, t, e)) = eval env (if number (eval env c) = 0 then t else e)
  | eval env (Lam (x, body)) = Closure (x, body, env)
  | eval env (App (f, a)) =
      case eval env f of
        Closure (x, body, saved) => eval ((x, eval env a) :: saved) body
      | _ => raise Stuck

fun run e = Int.toString (number (eval [] e)) handle Unbound x => x ^ "?" | Stuck => "stuck"
