type student = {id : int, name : string, marks : real list}
datatype grade = Pass of char | Retake

fun mean [] = NONE
  | mean xs = SOME (foldl op + 0.0 xs / real (length xs))

fun grade ({marks, ...} : student) =
  case mean marks of
    SOME m => if m >= 85.0 then Pass #"A" else if m >= 55.0 then Pass #"C" else Retake
  | NONE => Retake

fun addMark m {id, name, marks} = {id = id, name = name, marks = m :: marks}

fun line (s : student) =
  concat [Int.toString (#id s), "\t", #name s, "\t",
          case grade s of Pass c => str c | Retake => "-", "\n"]

val printAll = app (print o line)
