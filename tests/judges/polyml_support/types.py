"""SML types: reading them, expanding abbreviations and printing them in one canonical form."""

import re
from typing import Callable, Iterable, Mapping, NamedTuple, TypeVar

_NAME = re.compile(r"(?:\?\.)?(?:[A-Za-z_][\w'.@]*|(?!->$|=$)[-!%&$#+/<=>?@\\~`^]+\d*)")
_TOKEN = re.compile(rf"->|{_NAME.pattern}|[\w']+|\S")
_FOLLOWING_KEYWORDS = set(
    "and val fun type datatype abstype with exception local open infix infixr nonfix in end".split()
)
_Item = TypeVar("_Item")


class Type(NamedTuple):
    """A variable, `->`, a named constructor, or a record: `{}` with its labels."""

    name: str
    arguments: tuple["Type", ...] = ()
    labels: tuple[str, ...] = ()


class Abbreviation(NamedTuple):
    parameters: list[str]
    body: Type


def _record(fields: Iterable[tuple[str, Type]]) -> Type:
    ordered = sorted(fields, key=lambda f: (0, int(f[0]), "") if f[0].isdigit() else (1, 0, f[0]))
    return Type("{}", tuple(t for _, t in ordered), tuple(label for label, _ in ordered))


class Reader:
    """Reads types from a list of tokens; raises ValueError on anything else."""

    def __init__(self, words: list[str], position: int = 0) -> None:
        self._words = words
        self._position = position

    def peek(self) -> str:
        return self._words[self._position] if self._position < len(self._words) else ""

    def take(self) -> str:
        word = self.peek()
        self._position += 1
        return word

    def accept(self, word: str) -> bool:
        return self.peek() == word and bool(self.take())

    def expect(self, word: str) -> None:
        if self.take() != word:
            raise ValueError(f"expected {word or 'the end'} in a type")

    def separated(self, item: Callable[[], _Item], separator: str) -> list[_Item]:
        items = [item()]
        while self.accept(separator):
            items.append(item())
        return items

    def type(self) -> Type:
        parts = self.separated(self._application, "*")
        left = _record((str(i), t) for i, t in enumerate(parts, 1)) if parts[1:] else parts[0]
        return Type("->", (left, self.type())) if self.accept("->") else left

    def abbreviation(self) -> tuple[str, Abbreviation]:
        """Reads `('a, 'b) name = type`."""
        parameters = []
        while self.peek().startswith(("'", "(", ",", ")")):
            if (word := self.take()).startswith("'"):
                parameters.append(word)
        name = self.take()
        self.expect("=")
        return name, Abbreviation(parameters, self.type())

    def _field(self) -> tuple[str, Type]:
        label = self.take()
        self.expect(":")
        return label, self.type()

    def _application(self) -> Type:
        arguments = []
        if self.accept("("):
            arguments = self.separated(self.type, ",")
            self.expect(")")
        elif self.accept("{"):
            arguments = [_record([] if self.peek() == "}" else self.separated(self._field, ","))]
            self.expect("}")
        elif self.peek().startswith("'"):
            arguments = [Type(self.take())]
        while _NAME.fullmatch(self.peek()) and self.peek() not in _FOLLOWING_KEYWORDS:
            arguments = [Type(self.take().replace("?.", ""), tuple(arguments))]
        if len(arguments) != 1:
            raise ValueError("expected a type")
        return arguments[0]


def parse(text: str) -> Type:
    reader = Reader(_TOKEN.findall(text.replace("→", "->")))
    result = reader.type()
    reader.expect("")
    return result


def _basis_abbreviations() -> dict[str, Abbreviation]:
    reader = "('a, 'b) {} = 'b -> ('a * 'b) option".format
    lines = [
        "unit = {}",
        "LargeInt.int = IntInf.int",
        "Int.int = int",
        "Bool.bool = bool",
        "Real.real = real",
        "Char.char = char",
        "String.string = string",
        "'a List.list = 'a list",
        "'a Option.option = 'a option",
        "'a Array.array = 'a array",
        "'a Vector.vector = 'a vector",
        reader("StringCvt.reader"),
        reader("Char.StringCvt.reader"),
        reader("String.StringCvt.reader"),
        "IEEEReal.decimal_approx ="
        " {class: IEEEReal.float_class, digits: int list, exp: int, sign: bool}",
    ]
    return dict(Reader(_TOKEN.findall(line)).abbreviation() for line in lines)


BASIS_ABBREVIATIONS = _basis_abbreviations()


def _substitute(t: Type, variables: Mapping[str, Type]) -> Type:
    arguments = tuple(_substitute(argument, variables) for argument in t.arguments)
    return variables.get(t.name, t._replace(arguments=arguments))


def expand(t: Type, abbreviations: Mapping[str, Abbreviation]) -> Type:
    arguments = tuple(expand(argument, abbreviations) for argument in t.arguments)
    if t.name not in abbreviations:
        return t._replace(arguments=arguments)
    parameters, body = abbreviations[t.name]
    return _substitute(expand(body, abbreviations), dict(zip(parameters, arguments)))


def canonical(t: Type) -> str:
    """The text of `t`, with its variables renamed in order of first appearance.

    Poly/ML prints a variable left open by the value restriction as `_a`, whether or not it admits
    equality, so `_a`, `'_a` and `''_a` all become `'_a`.
    """
    numbers: dict[str, int] = {}

    def variable(name: str) -> str:
        quotes = "'_" if name.lstrip("'").startswith("_") else "''" if name[1] == "'" else "'"
        lap, letter = divmod(numbers.setdefault(name, len(numbers)), 26)
        return f"{quotes}{chr(ord('a') + letter)}{lap or ''}"

    def show(part: Type, precedence: int) -> str:
        name, arguments, labels = part
        if name.startswith(("'", "_")):
            return variable(name)
        if name == "->":
            text = f"{show(arguments[0], 1)} -> {show(arguments[1], 0)}"
            return f"({text})" if precedence > 0 else text
        if len(labels) > 1 and labels == tuple(str(i + 1) for i in range(len(labels))):
            text = " * ".join(show(argument, 2) for argument in arguments)
            return f"({text})" if precedence > 1 else text
        if name == "{}":
            fields = ", ".join(f"{label}: {show(a, 0)}" for label, a in zip(labels, arguments))
            return f"{{{fields}}}" if fields else "unit"
        name = name.partition("@")[0]
        if len(arguments) > 1:
            return f"({', '.join(show(argument, 0) for argument in arguments)}) {name}"
        return f"{show(arguments[0], 2)} {name}" if arguments else name

    return show(t, 0)
