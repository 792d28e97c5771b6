exception NotFound and Invalid of string * int
fun check n = if n < 0 then raise Invalid ("negative", n) else n
fun tryCheck n = check n handle Invalid (_, k) => ~k | NotFound => 0
