(* Times of day as (hour, minute), with selectors and no pattern matching. *)
fun minutes (t : int * int) = #1 t * 60 + #2 t

fun is_earlier (a : int * int, b : int * int) = minutes a < minutes b

fun count_in_hour (times : (int * int) list, hour : int) =
  if null times then 0
  else (if #1 (hd times) = hour then 1 else 0) + count_in_hour (tl times, hour)

fun time_to_string (t : int * int) =
  let fun pad n = (if n < 10 then "0" else "") ^ Int.toString n
  in pad (#1 t) ^ ":" ^ pad (#2 t) end

fun earliest (times : (int * int) list) =
  if null times then NONE
  else
    let val rest = earliest (tl times)
    in if isSome rest andalso is_earlier (valOf rest, hd times) then rest else SOME (hd times)
    end

val test1 = earliest [(9, 30), (8, 15)] = SOME (8, 15)
