r"""A passage of a paper: statements, as in `grammar`, among parameters and prose.

    passage    = {parameters | modulus | numbering | statement | prose}
    parameters = [number "-"] opening number ";" number {"," number} ";" number closing
    modulus    = "mod" number
    numbering  = 1) | 1. | (a) | …                          at the start of a line

Prose is passed over, and named. Whatever might be data that have lost their set is an error instead.
"""

import re
from dataclasses import dataclass
from typing import TypeAlias

from certify.claims.printed.grammar import CLOSING, Parser, Statement, touch
from certify.claims.printed.tokens import Token

# These patterns are over the parser's letters for tokens: n is a number, and w a name.
_SYMBOLIC = r"\((?:w[,;])+w\)"  # as (v; r, s; λ)
_PARAMETERS = re.compile(rf"(?:{_SYMBOLIC}=?)?(n-)?([({{](?:w=)?n[,;]n(?:,n)*[,;](?:w=)?n[)}}])")
_MODULUS = re.compile(r"\(m(?:n|\{n\})\)|m(?:n|\{n\})")
_NUMBERING = re.compile(r"\(?[nw]\)|n[.:]")
_SET = re.compile(r"∅|\{\}|\[\]|[{[][-+±n{[(]")
_CITATION = re.compile(r"\[n\]")
_DATA = re.compile(r"n,?-?n,?-?n|[-+±]{3}|[=∪∅]")
_MORE_THAN_UNION = re.compile(r"n,?-?n,?-?n|[{[][-+±]?n|[∪∅]")

_PUNCTUATION = (",", ";", ".", ":", "|")
_JOINING = frozenset(["and", "with", "where", "let"])
_HEADINGS = re.compile(
    r"(?i)(?:block|case|design|df|example|family|parameter|sds|set|solution|subgroup|table|theorem)s?"
)  # One of these is prose even on its own.
_QUOTED = 60  # characters of prose


@dataclass(frozen=True)
class Parameters:
    """(v; k₁, …; λ). One size may stand for all blocks, and `count` is the 2 of 2-{v; …}."""

    order: int
    sizes: list[int]
    lambda_: int
    count: int | None
    token: Token


@dataclass(frozen=True)
class Modulus:
    order: int
    token: Token


@dataclass(frozen=True)
class Break:
    """A blank line, a number in the margin or a line of prose: perhaps a new solution starts here."""


Item: TypeAlias = Parameters | Modulus | Statement | Break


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
        self._lines = self.printed.text.split("\n")
        self._semicolons = any(";" in match[2] for match in _PARAMETERS.finditer(self.shape))
        while self.next.kind != "end":
            if self._starts_line(self.position):
                self._margin()
            if self._at_item():
                self.items.append(self._item())
            elif self.next.kind != "end":
                self._prose()

    def _starts_line(self, position: int) -> bool:
        return position == 0 or self.tokens[position - 1].line != self.tokens[position].line

    def _line_end(self) -> int:
        """The position after the last token of this line."""
        end = self.position + 1
        while self.tokens[end].kind != "end" and not self._starts_line(end):
            end += 1
        return end

    def _margin(self) -> None:
        if self.position and self.next.line > 1 and not self._lines[self.next.line - 2].strip():
            self.items.append(Break())
        end = self._line_end()
        numbering = self.ahead(_NUMBERING)
        if numbering and numbering.end() <= end and len(self.next.stem) <= 1:
            self.items.append(Break())
            self.position = numbering.end()
        elif self._defines_unions(end):
            self._pass_over(self.position, end)
            self.position = end

    def _defines_unions(self, end: int) -> bool:
        r"""A formula such as X = \bigcup_{j \in J} jH says what the reader does anyway."""
        formula = any(
            token.stem == r"\bigcup" or token.kind == "⋃" for token in self.tokens[self.position : end]
        )
        return formula and not _MORE_THAN_UNION.search(self.shape, self.position, end)

    def _at_item(self) -> bool:
        return bool(self._at_parameters() or self.ahead(_MODULUS) or self.at_label() or self._at_set())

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
        return bool(self.ahead(_SET))

    def _item(self) -> Item:
        first = self.next
        if match := self._at_parameters():
            return self._parameters(match)
        if match := self.ahead(_MODULUS):
            return Modulus(self._numbers(match.end())[0], first)
        return self.statement()

    def _parameters(self, match: re.Match[str]) -> Parameters:
        first = self.next
        opening, closing = self.tokens[match.start(2)], self.tokens[match.end(2) - 1]
        if CLOSING[opening.kind] != closing.kind:
            raise self.printed.stray(closing, CLOSING[opening.kind])
        numbers = self._numbers(match.end())
        count = numbers.pop(0) if match[1] else None
        if count == 2 and len(numbers) == 3 and ";" not in match[2]:
            count = None  # The 2 of a 2-(v, k, λ) design counts no blocks.
        return Parameters(numbers[0], numbers[1:-1], numbers[-1], count, first)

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
        self.take()
        while not (self.next.kind == "end" or self._starts_line(self.position) or self._at_item()):
            self.take()
        tokens = [token for token in self.tokens[start : self.position] if token.kind not in _PUNCTUATION]
        if all(token.text.lower() in _JOINING for token in tokens):
            return
        if stray := self._stray(start, tokens):
            raise self.printed.stray(stray, "a set, its label, or parameters (prose may follow a #)")
        self._pass_over(start, self.position)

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
        hyphenated = first.kind == "-" and tokens[1] is words[0]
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


def _is_word(token: Token) -> bool:
    return token.kind == "name" and len(token.stem) > 1 and not token.stem.startswith("\\")
