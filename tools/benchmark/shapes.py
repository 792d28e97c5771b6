"""Programs of one extreme shape each, as functions of their number of parts."""

from collections.abc import Callable
from dataclasses import dataclass

from programs import FUNCTIONS_PER_UNIT, program


@dataclass(frozen=True)
class Shape:
    name: str
    extension: str
    text: Callable[[int], str]
    status: int = 0
    flags: tuple[str, ...] = ()


def each(count: int, pattern: str, separator: str = "\n") -> str:
    """The pattern for 1 to `count`, with `@` for the number, `~` the one before and `^` the next."""
    return separator.join(
        pattern.replace("@", str(i)).replace("~", str(i - 1)).replace("^", str(i % count + 1))
        for i in range(1, count + 1)
    )


def source(name: str, text: Callable[[int], str], status: int = 0) -> list[Shape]:
    return [Shape(name, "js", text, status), Shape(name, "js", text, status, ("--sound",))]


def elm(name: str, text: Callable[[int], str], status: int = 0) -> Shape:
    return Shape(name, "elm", lambda n: f"module Main exposing (..)\n{text(n)}\n", status)


GROWING = [
    *source("one block", lambda n: f"function f(x0) {{ {each(n, 'const x@ = x~ * @;')} return x{n}; }}"),
    *source("deep closures", lambda n: f"const f = {each(n // 2, '(x@, y@) =>', ' ')} x1 + y2;"),
    *source("aliases", lambda n: f"const a0 = x => x; {each(n, 'const a@ = a~;')}"),
    *source("recursive group", lambda n: each(n, "function f@(k) { return k === 0 ? k : f^(k - 1); }")),
    *source("errors", lambda n: each(n, 'const e@ = @ * "a";'), 1),
    *source("unbound names", lambda n: each(n, "const e@ = missing@;"), 1),
    *source("sum", lambda n: each(n, "@", " + ") + ";"),
    *source("else if", lambda n: f"const k = 1; {each(n, 'if (k === @) { @; } else', ' ')} {{ 0; }}"),
    *source("arguments", lambda n: f"(({each(n, 'x@', ', ')}) => x1)({each(n, '@', ', ')});"),
    Shape("one block", "sml", lambda n: f"fun f x0 = let {each(n, 'val x@ = x~ * @')} in x{n} end"),
    Shape("deep closures", "sml", lambda n: f"val f = {each(n, 'fn x@ =>', ' ')} x1 + x{n}"),
    Shape("aliases", "sml", lambda n: f"fun a0 x = x\n{each(n, 'val a@ = a~')}"),
    Shape("recursive group", "sml", lambda n: "fun " + each(n, "f@ k = if k = 0 then k else f^ (k - 1)", "\nand ")),
    Shape("wide record", "sml", lambda n: f"val r = {{{each(n, 'f@ = @', ', ')}}}\nval s = {each(n, '#f@ r', ' + ')}"),
    Shape("errors", "sml", lambda n: each(n, 'val e@ = @ * "a";'), 1),
    Shape("else if", "sml", lambda n: f"fun f k = {each(n, 'if k = @ then @ else')} 0"),
    Shape("list", "sml", lambda n: f"val l = [{each(n, '@', ', ')}]"),
    Shape("arguments", "sml", lambda n: f"fun f g = g {each(n, '@', ' ')}"),
    elm("one block", lambda n: f"f x0 =\n let\n{each(n, '  x@ = x~ * @')}\n in x{n}"),
    elm("deep closures", lambda n: "f = " + each(n, "\\x@ ->", " ") + f" x1 + x{n}"),
    elm("aliases", lambda n: f"a0 x = x\n{each(n, 'a@ = a~')}"),
    elm("recursive group", lambda n: each(n, "f@ k = if k == 0 then k else f^ (k - 1)")),
    elm("wide record", lambda n: f"s r = {each(n, 'r.f@', ' + ')}\nt = s {{ {each(n, 'f@ = @', ', ')} }}"),
    elm("errors", lambda n: each(n, 'e@ = @ * "a"'), 1),
    elm("else if", lambda n: f"f k = {each(n, 'if k == @ then @ else', ' ')} 0"),
    elm("list", lambda n: f"l = [ {each(n, '@', ', ')} ]"),
    elm("arguments", lambda n: f"f g = g {each(n, '@', ' ')}"),
    Shape("procedures", "setl", lambda n: program("setl", n // FUNCTIONS_PER_UNIT)),
    Shape("one block", "setl", lambda n: f"x0 := 1;\n{each(n, 'x@ := x~ * @;')}"),
    Shape("aliases", "setl", lambda n: f"a0 := {{1}};\n{each(n, 'a@ := a~;')}"),
    Shape("recursive group", "setl", lambda n: each(n, "proc f@(k); return if k = 0 then k else f^(k - 1) end if; end proc;")),
    Shape("errors", "setl", lambda n: each(n, "e@ := @ + true;"), 1),
    Shape("sum", "setl", lambda n: f"s := {each(n, '@', ' + ')};"),
    Shape("elseif", "setl", lambda n: f"k := 1; if k = 0 then print(0); {each(n, 'elseif k = @ then print(@);')} end if;"),
    Shape("set", "setl", lambda n: f"s := {{{each(n, '@', ', ')}}};"),
]

# Each definition squares the size of the type before it, or doubles it.
EXPLODING = [
    Shape("doubling", "js", lambda n: f"const p0 = 1; {each(n, 'const p@ = k => k(p~, p~);')}", 2),
    Shape("squaring", "js", lambda n: f"const p0 = x => k => k(x, x); {each(n, 'const p@ = x => p~(p~(x));')}", 2, ("--sound",)),
    Shape("squaring", "sml", lambda n: f"fun p0 x = (x, x)\n{each(n, 'fun p@ x = p~ (p~ x)')}", 2),
    elm("squaring", lambda n: f"p0 x = ( x, x )\n{each(n, 'p@ x = p~ (p~ x)')}", 2),
    Shape("squaring", "setl", lambda n: "proc p0(x); return [x, x]; end proc;\n" + each(n, "proc p@(x); return p~(p~(x)); end proc;"), 2),
]
