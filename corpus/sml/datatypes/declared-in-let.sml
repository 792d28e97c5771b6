fun classify n =
  let datatype sign = Neg | Pos
      type answer = string
      fun show Neg : answer = "-" | show Pos = "+"
  in show (if n < 0 then Neg else Pos) end
