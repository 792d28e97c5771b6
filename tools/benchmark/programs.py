"""One realistic program in each language: units of four small functions, each unit calling the last."""

FUNCTIONS_PER_UNIT = 4

HEADS = {
    "js": "function score_0(n) { return n * 1; }\n",
    "ml": "let score_0 n = n * 1\n",
    "sml": "fun score_0 n = n * 1;\n",
    "elm": "module Main exposing (..)\n\nscore_0 n = n // 1\n",
    "setl": "program scores;\nproc score_0(n); return n div 1; end proc;\n",
}

TAILS = {"js": "score_@(1);\n", "setl": "print(score_@(1));\nend program;\n"}

# `@` is the unit's number and `~` the one before.
UNITS = {
    "js": """\
function gcd_@(a, b) {
    return b === 0 ? a : gcd_@(b, a % b);
}
function sum_@(term, a, next, b) {
    function iter(k, total) {
        return b - k < 0 ? total : iter(next(k), total + k * term(k));
    }
    return iter(a, 0);
}
function compose_@(f, g) {
    return x => f(g(x));
}
function score_@(n) {
    const step = x => x + 1;
    const weight = compose_@(step, x => x * @);
    const total = sum_@(weight, 1, step, n);
    return total > 100
           ? gcd_@(total, n)
           : score_~(n + 1);
}
""",
    "ml": """\
let rec gcd_@ a b =
  if b = 0 then a else gcd_@ b (a mod b)
let sum_@ term a next b =
  let rec iter k total =
    if b - k < 0 then total else iter (next k) (total + k * term k) in
  iter a 0
let compose_@ f g =
  fun x -> f (g x)
let score_@ n =
  let step = fun x -> x + 1 in
  let weight = compose_@ step (fun x -> x * @) in
  let total = sum_@ weight 1 step n in
  if total > 100 then gcd_@ total n else score_~ (n + 1)
""",
    "sml": """\
fun gcd_@ (a, b) =
  if b = 0 then a else gcd_@ (b, a mod b);
fun sum_@ (term, a, next, b) =
  let fun iter (k, total) =
        if b - k < 0 then total else iter (next k, total + k * term k)
  in iter (a, 0) end;
fun compose_@ (f, g) =
  fn x => f (g x);
fun score_@ n =
  let val step = fn x => x + 1
      val weight = compose_@ (step, fn x => x * @)
      val total = sum_@ (weight, 1, step, n)
  in if total > 100 then gcd_@ (total, n) else score_~ (n + 1) end;
""",
    "elm": """\
gcd_@ a b =
    if b == 0 then a else gcd_@ b (modBy b a)
sum_@ term a next b =
    let
        iter k total =
            if b - k < 0 then total else iter (next k) (total + k * term k)
    in
    iter a 0
compose_@ f g =
    \\x -> f (g x)
score_@ n =
    let
        step = \\x -> x + 1
        weight = compose_@ step (\\x -> x * @)
        total = sum_@ weight 1 step n
    in
    if total > 100 then gcd_@ total n else score_~ (n + 1)
""",
    "setl": """\
proc gcd_@(a, b);
  return if b = 0 then a else gcd_@(b, a mod b) end if;
end proc;
proc sum_@(weights);
  total := 0;
  for [k, weight] in weights loop total +:= k * weight; end loop;
  return total;
end proc;
proc compose_@(f, g);
  return {[x, z] : [x, y] in g, [y2, z] in f | y = y2};
end proc;
proc score_@(n);
  steps := {[x, x + 1] : x in [1 .. n]};
  total := sum_@(compose_@(steps, {[x, x * @] : x in [1 .. n]}));
  return if total > 100 then gcd_@(total, n) else score_~(n + 1) end if;
end proc;
""",
}

SOURCE_LINES_PER_UNIT = UNITS["js"].count("\n")


def program(extension: str, units: int) -> str:
    def numbered(text: str, unit: int) -> str:
        return text.replace("@", str(unit)).replace("~", str(unit - 1))

    body = "".join(numbered(UNITS[extension], unit) for unit in range(1, units + 1))
    return HEADS[extension] + body + numbered(TAILS.get(extension, ""), units)
