datatype 'a regex =
    Never | Always | One of 'a
  | Alt of 'a regex * 'a regex
  | Seq of 'a regex * 'a regex
  | Star of 'a regex

fun match Never _ _ = false
  | match Always cs k = k cs
  | match (One _) [] _ = false
  | match (One a) (c :: cs) k = a = c andalso k cs
  | match (Alt (r, s)) cs k = match r cs k orelse match s cs k
  | match (Seq (r, s)) cs k = match r cs (fn rest => match s rest k)
  | match (Star r) cs k =
      k cs orelse match r cs (fn rest => rest <> cs andalso match (Star r) rest k)

fun literal s = foldr (fn (c, r) => Seq (One c, r)) Always (explode s)
fun accepts r s = match r (explode s) null
val true = accepts (Star (literal "ab")) "abab"
