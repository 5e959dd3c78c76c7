r"""A passage of a paper: statements, as in `grammar`, among parameters and prose.

    passage    = {parameters | modulus | symmetry | numbering | statement | prose}
    parameters = [number "-"] opening number ";" number {"," number} [";" number] closing
    modulus    = "mod" number
    symmetry   = (ksss) | ksss | (s***) | …
    numbering  = 1) | 1. | #1 | (a) | …                     at the start of a line

Prose is passed over, and named; but a group or an order that it mentions is kept, to be compared with the
claims. Whatever might be data that have lost their set is an error instead.
"""

import re
from dataclasses import dataclass
from typing import TypeAlias

from certify.claims.printed.grammar import CLOSING, Parser, Statement, touch
from certify.claims.printed.tokens import Token

# These patterns are over the parser's letters for tokens: n is a number, and w a name.
_SYMBOLIC = r"\((?:w[,;])+w\)"  # as (v; r, s; λ)
_PARAMETERS = re.compile(rf"(?:{_SYMBOLIC}=?)?(n-)?([({{[](?:w=)?n(?:[,;](?:w=)?n){{2,}}[)}}\]])")
_MODULUS = re.compile(r"\(m(?:n|\{n\})\)|m(?:n|\{n\})")
_NUMBERING = re.compile(r"\(?[nw]\)|n[.:]|#n")
_NUMERAL = re.compile(r"(?i)[a-z][0-9]*|[ivx]+")
_EQUATION_NUMBER = re.compile(r"\(n(?:\.n)?\)")
_SET = re.compile(r"∅|\{\}|\[\]|±?[{[][-+±n{[(]|\(\{|\(\[n,")
_ROUND_SET = re.compile(r"\([-±]?n,")
_CITATION = re.compile(r"\[n\]")
# Three numbers or signs in a row, a symbol of sets, or a list in brackets, perhaps with a damaged start.
_DATA = re.compile(r"n,?-?n,?-?n|[-+±]{3}|[=∪∅…]|[({[][-±]?n[,;]|\{[^{}]*,-?n")
_MORE_THAN_UNION = re.compile(r"n,?-?n,?-?n|[{[][-+±]?n|[∪∅]")

_PUNCTUATION = (",", ";", ".", ":", "|")
_JOINING = frozenset(["and", "with", "where", "let", "in", "of", "over"])
_HEADINGS = re.compile(
    r"(?i)(?:block|case|design|df|example|family|group|no|parameter|sds|set|solution|subgroup|table|theorem|type)s?"
)  # One of these is prose even on its own.
_NUMBERED = re.compile(
    r"(?i)(?:corollary|eq|equation|lemma|page|proposition|ref|section)s?"
)  # as headings are
_ORDERS = ("order", "length")
_YEAR = re.compile(r"(?:19|20)[0-9]{2}")
_CYCLIC_GROUP = re.compile(r"Z|ℤ|\\[a-z]?Z+")  # Papers define commands such as \bZ and \ZZ.
_POWER = re.compile(r"\^\{?([1-9])\}?")
_UNITS = re.compile(r"\^(?:[·×w]|\{[·×w]\})")
_SYMMETRY = re.compile(r"\([sk*∗]{2,8}\)|[sk]{4}\b")
_QUOTED = 60  # characters of prose


@dataclass(frozen=True)
class Parameters:
    """(v; k₁, …; λ). One size may stand for all blocks, and `count` is the 2 of 2-{v; …}.

    In (v; a, b, c), with no second semicolon, `lambda_` may be the last size instead.
    """

    order: int
    sizes: list[int]
    lambda_: int
    count: int | None
    token: Token
    may_lack_lambda: bool = False


@dataclass(frozen=True)
class NamedGroup:
    """As `mod 13`, `Z_13` or `Z_4 × Z_4`."""

    moduli: list[int]
    token: Token


@dataclass(frozen=True)
class Symmetry:
    letters: str
    token: Token


@dataclass(frozen=True)
class Break:
    """A blank line, a number in the margin or a line of prose: perhaps a new solution starts here."""


Item: TypeAlias = Parameters | NamedGroup | Symmetry | Statement | Break


class Passage(Parser):
    r"""The items of a passage, and the prose that is passed over.

    >>> passage = Passage("A difference set:\n(7,3,1) {1, 2, 4}")
    >>> [type(item).__name__ for item in passage.items], passage.passed_over
    (['Break', 'Parameters', 'Statement'], ["line 1: 'A difference set:'"])
    """

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.items: list[Item] = []
        self.passed_over: list[str] = []
        self.orders: list[tuple[int, Token]] = []  # as in "of order 52"
        self._row = 0  # the last number in the first column of a table
        self._lines = self.printed.text.split("\n")
        self._semicolons = any(";" in match[2] for match in _PARAMETERS.finditer(self.shape))
        while self.next.kind != "end":
            if self._starts_line(self.position):
                self._margin()
            if self._at_item():
                self.items.append(self._item())
                self._equation_number()
            elif self.next.kind != "end":
                self._prose()

    def _starts_line(self, position: int) -> bool:
        return position == 0 or self.tokens[position - 1].line != self.tokens[position].line

    def _ends_line(self, position: int) -> bool:
        """Whether the line ends before this position."""
        return self.tokens[position].kind == "end" or self._starts_line(position)

    def _line_end(self) -> int:
        """The position after the last token of this line."""
        end = self.position + 1
        while not self._ends_line(end):
            end += 1
        return end

    def _margin(self) -> None:
        if self.position and self.next.line > 1 and not self._lines[self.next.line - 2].strip():
            self.items.append(Break())
        end = self._line_end()
        if numbering := self._at_numbering(end):
            self.items.append(Break())
            self.position = numbering.end()
        elif self._at_row_number():
            self.items.append(Break())
            self._row = self.number()
        elif self._defines_unions(end):
            self._pass_over(self.position, end)
            self.position = end

    def _at_numbering(self, end: int) -> re.Match[str] | None:
        """Something must follow it, and a word such as (skew) is no numbering."""
        match = self.ahead(_NUMBERING)
        if not match or match.end() > end or self.tokens[match.end()].kind == "end":
            return None
        names = [token.text for token in self.tokens[self.position : match.end()] if token.kind == "name"]
        return match if all(map(_NUMERAL.fullmatch, names)) else None

    def _at_row_number(self) -> bool:
        """The first column of a table in TeX may count its rows."""
        counts_on = self.next.text in ("1", str(self._row + 1))
        return counts_on and "&" in self.printed.text[self.next.start : self.tokens[self.position + 1].start]

    def _equation_number(self) -> None:
        """A PDF has (3) or (2.1) at the end of a displayed line."""
        start = self.position
        while self.tokens[start].kind in _PUNCTUATION:
            start += 1
        match = _EQUATION_NUMBER.match(self.shape, start)
        if match and not self._starts_line(start) and self._ends_line(match.end()):
            self._pass_over(start, match.end())
            self.position = match.end()

    def _defines_unions(self, end: int) -> bool:
        r"""A formula such as X = \bigcup_{j \in J} jH says what the reader does anyway."""
        formula = any(
            token.stem == r"\bigcup" or token.kind == "⋃" for token in self.tokens[self.position : end]
        )
        return formula and not _MORE_THAN_UNION.search(self.shape, self.position, end)

    def _at_item(self) -> bool:
        states = self._at_parameters() or self.ahead(_MODULUS) or self._at_symmetry()
        heads_with_group = _is_cyclic_group(self.next) and self.tokens[self.position + 1].kind == ":"
        return bool(states or (self.at_label() and not heads_with_group) or self._at_set())

    def _at_symmetry(self) -> re.Match[str] | None:
        return _SYMMETRY.match(self.printed.text, self.next.start)

    def _at_parameters(self) -> re.Match[str] | None:
        """With commas alone, (7, 3, 1) is taken for parameters only where no others have semicolons."""
        match = self.ahead(_PARAMETERS)
        if match and (";" in match[2] or match[1] or (match[2][0] == "(" and not self._semicolons)):
            return match
        return None

    def _at_set(self) -> bool:
        """The braces of an exponent, a subscript or a TeX command hold no set."""
        if self.position and not self._starts_line(self.position):
            last = self.tokens[self.position - 1]
            if self.next.text == "{" and (last.kind in ("^", "_") or last.stem.startswith("\\")):
                return False
        return bool(self.ahead(_SET) or (self._semicolons and self.ahead(_ROUND_SET)))

    def _item(self) -> Item:
        first = self.next
        if match := self._at_parameters():
            return self._parameters(match)
        if match := self.ahead(_MODULUS):
            return NamedGroup(self._numbers(match.end()), first)
        if match := self._at_symmetry():
            while self.next.start < match.end():
                self.take()
            return Symmetry(match[0], first)
        return self.statement()

    def _parameters(self, match: re.Match[str]) -> Parameters:
        first = self.next
        opening, closing = self.tokens[match.start(2)], self.tokens[match.end(2) - 1]
        if CLOSING[opening.kind] != closing.kind:
            raise self.printed.stray(closing, CLOSING[opening.kind])
        separators = "".join(c for c in match[2] if c in ",;")
        if ";" in separators[1:-1]:
            raise self.printed.error(first, "parameters have a semicolon only after v and before lambda")
        numbers = self._numbers(match.end())
        count = numbers.pop(0) if match[1] else None
        if count == 2 and len(numbers) == 3 and ";" not in match[2]:
            count = None  # The 2 of a 2-(v, k, λ) design counts no blocks.
        may_lack_lambda = separators[0] == ";" and separators[-1] == ","
        return Parameters(numbers[0], numbers[1:-1], numbers[-1], count, first, may_lack_lambda)

    def _numbers(self, end: int) -> list[int]:
        numbers = []
        while self.position < end:
            if self.next.kind == "number":
                numbers.append(self.number())
            else:
                self.take()
        return numbers

    def _prose(self) -> None:
        """The tokens up to the next item or the end of the line."""
        start = self.position
        tokens: list[Token] = []
        while self.position == start or not (self._ends_line(self.position) or self._at_item()):
            if not self._group():
                tokens.append(self.take())
        tokens = [token for token in tokens if token.kind not in _PUNCTUATION]
        if all(token.text.lower() in _JOINING for token in tokens):
            return
        if stray := self._stray(start, tokens) or self._stray_number(tokens):
            raise self.printed.stray(stray, "a set, its label, or parameters (prose may follow a #)")
        self._pass_over(start, self.position)

    def _group(self) -> bool:
        """Take a group, if one comes next. It may follow ⊂, and have the star of its units."""
        start = self.position
        self.skip("⊂")
        if not _is_cyclic_group(self.next):
            self.position = start
            return False
        factors = [self.take()]
        while self.next.kind == "×" or self.next.text == "x":
            self.take()
            if not _is_cyclic_group(self.next):
                raise self.printed.stray(self.next, "a cyclic group, such as Z_4")
            factors.append(self.take())
        if units := self.ahead(_UNITS):
            self.position = units.end()
        moduli = []
        for factor in factors:
            power = _POWER.fullmatch(factor.marks)
            moduli += [factor.subscript or 0] * (int(power[1]) if power else 1)
        self.items.append(NamedGroup(moduli, factors[0]))
        return True

    def _stray_number(self, tokens: list[Token]) -> Token | None:
        """A number must be an order, a count, or that of a heading or a citation. Others may be elements."""
        cites = any(_YEAR.fullmatch(token.text) for token in tokens)
        padded = [self.tokens[-1], *tokens, self.tokens[-1]]
        for before, token, after in zip(padded, tokens, padded[2:], strict=False):
            if token.kind != "number":
                continue
            if before.text.lower() in _ORDERS:
                self.orders.append((self.value(token), token))
                continue
            of_heading = _HEADINGS.fullmatch(before.text) or _NUMBERED.fullmatch(before.text)
            counts = _HEADINGS.fullmatch(after.text) or (after.kind == "-" and touch(token, after))
            # These are the 1 of Table 2.1, and the 2 of an exponent such as ^{2}.
            is_part = touch(before, token) or self.printed.text[token.start - 1 : token.start] == "."
            if not (cites or of_heading or counts or is_part):
                return token
        return None

    def _stray(self, start: int, tokens: list[Token]) -> Token | None:
        """The token which shows that this is no harmless prose. `tokens` leaves out its punctuation."""
        words = [token for token in tokens if _is_word(token)]
        heading = any(_HEADINGS.fullmatch(word.stem) for word in words)
        names = [token for token in tokens if token.kind == "name" and not token.stem.startswith("\\")]
        if not (heading or (words and len(names) > 1)):
            return tokens[0]
        if data := _DATA.search(self.shape, start, self.position):
            return self.tokens[data.start()]
        shape = self.shape[start : self.position]
        for opening in "{[":
            if shape.count(opening) != shape.count(CLOSING[opening]):
                return next(token for token in tokens if token.kind in (opening, CLOSING[opening]))
        # Next to a set, anything but a word might be an operation on it, or an element that fell out.
        first, last = tokens[0], self.tokens[self.position - 1]
        hyphenated = first.kind == "-" and tokens[1] in words[:1]
        if not self._starts_line(start) and not (first is names[0] or first.kind == "(" or hyphenated):
            return first
        if self.next.kind != "end" and not self._starts_line(self.position):
            if self.ahead(_CITATION) and last is names[-1]:
                return self.next
            numbered = heading and last.kind == "number" and not touch(last, self.next)
            if not (last.kind in _PUNCTUATION or last is names[-1] or numbered or not self._at_set()):
                return last
        return None

    def _pass_over(self, start: int, end: int) -> None:
        first, last = self.tokens[start], self.tokens[end - 1]
        text = self.printed.text[first.start : last.start + len(last.text)]
        self.passed_over.append(quoted(first.line, text))
        if self._starts_line(start):
            self.items.append(Break())


def quoted(line: int, text: str) -> str:
    """Prose with its place, as an item of `Claim.passed_over`."""
    text = text.strip()
    return f"line {line}: {text[:_QUOTED] + '...' if len(text) > _QUOTED else text!r}"


def _is_cyclic_group(token: Token) -> bool:
    return bool(token.subscript and _CYCLIC_GROUP.fullmatch(token.stem))


def _is_word(token: Token) -> bool:
    return token.kind == "name" and len(token.stem) > 1 and not token.stem.startswith("\\")
