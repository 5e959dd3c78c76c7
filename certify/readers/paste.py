"""A bare paste: a family's parameters and sets, as a paper prints them, with no keys.

    (74;36,31;30)
    H = {1, 47, 63}
    J = {1, 4, 6, 7, 9, 12, 22, 23, 28, 29, 34, 42}
    K = {1, 2, 4, 6, 9, 12, 17, 21, 22, 37, 55}

Each set is a block; after H, it is a list of orbit representatives. The paste becomes the keys of a claim.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import IO, Any

from certify import limits
from certify.algebra import arrays
from certify.claims.family import read_blocks_claim
from certify.claims.printed.grammar import Statement
from certify.claims.printed.passage import Break, Modulus, Parameters, Passage, quoted
from certify.claims.printed.sets import PrintedSet, SetReader, require_one_family, subgroup_keys
from certify.claims.printed.tokens import CHARACTERS, COMMENT, Printed, without_layout
from certify.claims.types import Claim, FamilyClaim
from certify.errors import InputError, placed
from certify.readers.options import Options
from certify.text import counted, listed

_HEADER = re.compile(
    r"[({]\s*(?:\w\s*=\s*)?(?:[3-9]|[1-9][0-9]+)\s*[;,][0-9\s,;]+(?:\\?\w+\s*=\s*[0-9]+\s*)?\\?[)}]"
)
_LIST = re.compile(r"[{[=]((?:[-+±−–0-9,\s()]|\\pm)+)")
_SUBSCRIPT = re.compile(r"[_^]\{?[0-9]+")
_MEMBER = re.compile(r"\([0-9,\s]+,[0-9\s]+\)|-?[0-9]+")
_ENTRY = re.compile("[-+−0-9a-fA-F]")
_LEVELS = {"0", "1", "2"}
# Twelve signs, digits or hex digits in a run are data. A citation has fewer.
_ROW = re.compile(r"(?:[-+−0-9a-fA-F][][\s,;&(){}.]*){12,}")
_LAMBDA = ("λ", "lambda", r"\lambda", r"\la")
_PASSED_OVER = 20  # The most lines of prose that each claim names.


@dataclass
class _Section:
    """The sets that stand under the same parameters and the same subgroup."""

    parameters: Parameters | None = None
    subgroup: dict[str, list[Any]] = field(default_factory=dict)
    sets: list[PrintedSet] = field(default_factory=list)
    breaks: set[int] = field(default_factory=set)  # the numbers of the sets that follow a `Break`


def is_paste(start: str) -> bool:
    """Whether the text's data are mostly sets of integers, and not rows of signs.

    >>> is_paste("(7;3;1) {1, 2, 4}"), is_paste("{{1,1},{1,-1}}"), is_paste("A={1,-1,1}")
    (True, False, False)
    """
    if not any(c in start for c in "{[="):
        return False
    text = _SUBSCRIPT.sub(" ", without_layout(start)).replace("−", "-")
    headed = any(";" in header or header[0] == "(" for header in _HEADER.findall(text))
    found, in_sets = False, 0

    def without_set(match: re.Match[str]) -> str:
        """Signs repeat, and so do the levels of a table. The members of a set do not."""
        nonlocal found, in_sets
        bare = match[0][0] == "="
        members = _MEMBER.findall(match[1].replace("(", " ") if bare else match[1])
        distinct, sizes = set(members), {member.lstrip("-") for member in members}
        scalar = bare and len(members) < 2
        signs = len(members) > 1 and sizes == {"1"}
        if scalar or signs or 2 * len(distinct) <= len(members):
            return match[0]
        if headed or len(sizes) > 2 or (len(sizes) == 2 and not sizes <= _LEVELS):
            found = True
        in_sets += len(_ENTRY.findall(match[1]))
        return " "

    rest = _LIST.sub(without_set, _HEADER.sub(_without_parameters, text))
    return found and sum(len(_ENTRY.findall(row)) for row in _ROW.findall(rest)) <= in_sets


def _without_parameters(match: re.Match[str]) -> str:
    return " " if ";" in match[0] else match[0]


def paste_claims(stream: IO[str], options: Options) -> list[Claim]:
    """A claim for each solution in the paste."""
    if options.reading not in (None, "sequences") or options.columns:
        option = "--columns" if options.columns else f"--as {options.reading}"
        raise InputError(f"this holds sets of integers, but {option} is for a table or rows of signs")
    passage = Passage(stream.read(CHARACTERS + 1))
    stated: dict[str, int] = {}
    sections = _sections(passage, stated, cyclic=options.group is None or options.group.cyclic)
    claims: list[Claim] = []
    passed_over, signs = _passed_over(passage), 0
    for section in sections:
        found = []
        for sets in _solutions(passage.printed, section):
            found.append(_claim(section, sets, stated, options))
            signs += found[-1].blocks.sequences.size
            limits.require("the number of signs in all the blocks of a paste", signs, limits.SIGNS)
            limits.require("the number of claims", len(claims) + len(found), limits.CLAIMS)
        _require_right_cut(passage.printed, section, found)
        claims += (replace(claim, passed_over=passed_over) for claim in found)
    return claims


def _require_right_cut(printed: Printed, section: _Section, claims: list[FamilyClaim]) -> None:
    """Four solutions that print three blocks each could be cut into three false ones of four blocks."""
    misfits = [claim for claim in claims if claim.sizes != claim.blocks.sizes]
    unlabelled = section.sets[0].label is None
    if section.parameters and unlabelled and len(claims) > 1 and 2 * len(misfits) > len(claims):
        cause = f"the {len(section.sets):,} sets below do not fall into solutions with these sizes"
        raise printed.error(section.parameters.token, cause)


def _sections(passage: Passage, stated: dict[str, int], *, cyclic: bool) -> list[_Section]:
    """`stated` receives a `v` or `lambda` that stands on its own. It holds for the whole paste."""
    printed, sections = passage.printed, [_Section()]
    reader = SetReader(printed, cyclic=cyclic)
    unused = None  # a subgroup that no set follows yet
    for item in passage.items:
        section = sections[-1]
        if isinstance(item, Break):
            section.breaks.add(len(section.sets))
        elif isinstance(item, Parameters):
            _start_parameters(printed, sections, item)
        elif scalar := _scalar(item):
            if stated.setdefault(*scalar) != scalar[1]:
                raise printed.error(item.token, f"{scalar[0]} is also given as {stated[scalar[0]]}")
        elif isinstance(item, Statement) and [label.text for label in item.labels] == ["H"]:
            if unused:
                raise printed.error(item.token, "H is given again, with no set since the last")
            if section.sets:
                sections.append(_Section(section.parameters))
            sections[-1].subgroup, unused = subgroup_keys(printed, item), item.token
        elif isinstance(item, Statement):
            _require_set(printed, item)
            section.sets += reader.sets(item, "orbits" if section.subgroup else "blocks")
            unused = None
    if unused:
        raise printed.error(unused, "no set follows the subgroup H; it must stand before the sets")
    return _with_sets(printed, sections)


def _start_parameters(printed: Printed, sections: list[_Section], parameters: Parameters) -> None:
    """A subgroup holds on under new parameters for the same group."""
    last = sections[-1]
    if last.sets:
        same_group = last.parameters is not None and last.parameters.order == parameters.order
        sections.append(_Section(parameters, last.subgroup if same_group else {}))
    elif last.parameters is None or any(last.parameters is section.parameters for section in sections[-2:-1]):
        last.parameters = parameters
    else:
        raise printed.error(last.parameters.token, "no set follows these parameters")


def _with_sets(printed: Printed, sections: list[_Section]) -> list[_Section]:
    """Parameters stand before their sets; only a paste's single set of them may follow its sets."""
    first, last = sections[0], sections[-1]
    if last.parameters and not last.sets:
        if len(sections) != 2 or first.parameters:
            raise printed.error(last.parameters.token, "no set follows these parameters")
        return [replace(first, parameters=last.parameters)]
    if not last.sets:
        raise InputError("there is no set in it")
    if last.parameters and not first.parameters:
        raise printed.error(first.sets[0].token, "this set stands before the first parameters")
    return sections


def _scalar(item: Modulus | Statement) -> tuple[str, int] | None:
    """The key and the value of `mod 13`, `v = 13` or `λ = 1`."""
    if isinstance(item, Modulus):
        return "v", item.order
    terms = [term for union in item.unions for term in union]
    if len(item.labels) != 1 or len(terms) != 1 or terms[0].kind != "integers" or len(terms[0].members) != 1:
        return None
    name = "lambda" if item.labels[0].text in _LAMBDA else item.labels[0].text
    return (name, terms[0].members[0]) if name in ("v", "lambda") else None


def _require_set(printed: Printed, statement: Statement) -> None:
    """A number or a coset alone could be a block, but is much more likely something else."""
    term, *others = statement.unions[0]
    if not others and term.kind == "integers" and len(term.members) == 1:
        raise printed.error(statement.token, "of single numbers, a paste takes only v and lambda")
    if not others and (term.kind == "coset" or any(label.text == "H" for label in statement.labels)):
        raise printed.error(
            statement.token, "numbered cosets need a claim file, with the keys cosets and index_sets"
        )


def _solutions(printed: Printed, section: _Section) -> Iterator[list[PrintedSet]]:
    """The section's sets, cut into families."""
    sets = section.sets
    count = _stated_count(printed, section.parameters, sets) if section.parameters else _shown_count(section)
    first = sets[:count]
    for start in range(0, len(sets), count):
        family = sets[start : start + count]
        require_one_family(printed, family)
        for model, each in zip(first, family, strict=True):
            if _stem(each) != _stem(model):
                cause = f"a solution has {counted(count, 'set')}, but this one is labelled unlike the first"
                raise printed.error(each.token, cause)
        yield family


def _stem(each: PrintedSet) -> str | None:
    return each.label.stem if each.label else None


def _stated_count(printed: Printed, parameters: Parameters, sets: list[PrintedSet]) -> int:
    """The number of blocks of a family with these parameters."""
    v, sizes = parameters.order, parameters.sizes
    count = len(sizes) if parameters.count is None else parameters.count
    if parameters.count is None and len(sizes) == 1:
        # Each block has k(k − 1) differences, and a family has λ(v − 1). If these do not fit, it is false.
        each, total = sizes[0] * (sizes[0] - 1), parameters.lambda_ * (v - 1)
        fits = each > 0 and total > 0 and total % each == 0 and len(sets) % (total // each) == 0
        count = total // each if fits else len(sets)
    if count == 0 or len(sizes) not in (1, count):
        raise printed.error(
            parameters.token, f"the parameters count {count} sets, but give {len(sizes)} sizes"
        )
    if len(sets) % count:
        raise printed.error(
            parameters.token,
            f"the parameters call for {counted(count, 'set')}, but the paste has {len(sets):,};"
            " for blocks that are not printed, write a claim file with the key derived",
        )
    return count


def _shown_count(section: _Section) -> int:
    """With no parameters, a new solution starts where the labels start again, or at equal paragraphs."""
    first, *others = sets = section.sets
    if first.label:
        one_stem = all(_stem(each) == _stem(first) for each in others)
        starts = [
            k
            for k, each in enumerate(sets)
            if each.label
            and (each.label.text == first.label.text if one_stem else _stem(each) == _stem(first))
        ]
    else:
        starts = sorted({0, *section.breaks} - {len(sets)})
    count = len(sets) // len(starts)
    return (
        count
        if count > 1 and starts == list(range(0, len(sets), count)) and len(sets) % count == 0
        else len(sets)
    )


def _claim(
    section: _Section, sets: list[PrintedSet], stated: dict[str, int], options: Options
) -> FamilyClaim:
    parameters, line = section.parameters, sets[0].token.line
    keys: dict[str, Any] = dict(stated)
    if parameters:
        for key, value in (("v", parameters.order), ("lambda", parameters.lambda_)):
            if keys.setdefault(key, value) != value:
                raise InputError(
                    f"line {parameters.token.line}: {key} is {value}, but also given as {keys[key]}"
                )
    if "v" not in keys and options.group is None:
        raise InputError(
            f"line {line}: these sets have no group; put their parameters, such as (74;36,31;30), above them,"
            " or pass --group 74"
        )
    keys |= {**section.subgroup, "orbits" if section.subgroup else "blocks": [each.members for each in sets]}
    places = [_place(each, k) for k, each in enumerate(sets)]
    with placed(f"the family from line {line}"):
        claim = read_blocks_claim(keys, options.group, places)
    sentences = [_reading(claim, places)]
    sizes = claim.blocks.sizes
    if parameters:
        given = parameters.sizes * len(sets) if len(parameters.sizes) == 1 else parameters.sizes
        if given != sizes and sorted(given) == sorted(sizes):
            sentences.append(f"The parameters list the sizes {listed(given)} in another order than the sets.")
        else:
            sizes = given
        claim = replace(claim, sizes=sizes)
    if claim.lambda_ is not None and not _give_matrix(claim.blocks.group.order, sizes, claim.lambda_):
        sentences.append("The parameters give no Hadamard matrix, so the claim is a difference family alone.")
        claim = replace(claim, design=None)
    return replace(claim, remarks=("Read as pasted sets.",), expansion=tuple(sentences))


def _give_matrix(v: int, sizes: list[int], lambda_: int) -> bool:
    """Whether the blocks' autocorrelations would sum to 0; or to −t, which a border of width t makes up."""
    t = len(sizes)
    return t in arrays.DEFAULT and t * v - 4 * (sum(sizes) - lambda_) in (0, -t)


def _place(each: PrintedSet, k: int) -> str:
    return each.label.text[:30] if each.label else f"set {k + 1} (line {each.token.line})"


def _reading(claim: FamilyClaim, places: list[str]) -> str:
    blocks = claim.blocks
    if blocks.cosets is None:
        return f"The blocks in {blocks.group} are {listed(places)}."
    subgroup = listed(blocks.cosets.multipliers.elements.tolist())
    return f"The blocks in {blocks.group} are the orbits of {listed(places)} under H = {{{subgroup}}}."


def _passed_over(passage: Passage) -> tuple[str, ...]:
    lines = enumerate(passage.printed.text.split("\n"), 1)
    comments = [quoted(number, match[0]) for number, line in lines if (match := COMMENT.search(line))]
    found = [*passage.passed_over, *comments]
    if len(found) > _PASSED_OVER:
        return (*found[:_PASSED_OVER], f"{len(found) - _PASSED_OVER:,} more pieces of prose")
    return tuple(found)
