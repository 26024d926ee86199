"""Arithmetic from a file, parsed against a whitelist. File text never reaches `eval`."""

import ast
import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.numbers import UNSIGNED, Printed
from gmice_atlas.files.text import plain
from gmice_atlas.relations.arrays import Numeric

MAX_LENGTH = 1000
MAX_TOKENS = 200
FUNCTIONS: dict[str, Callable[..., Numeric]] = {"log10": np.log10, "ln": np.log, "exp": np.exp, "sqrt": np.sqrt}
OPERATIONS = FUNCTIONS | {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "neg": np.negative,
}
_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_NOTATION = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "∗": "*", "÷": "/", "^": "**", "²": "**2", "³": "**3", "₁": "1", "₀": "0"}
    | {"[": "(", "]": ")"}
)
NAME = r"[^\W\d_]\w*"
_TOKEN = re.compile(rf"{UNSIGNED}|{NAME}|\*\*|\S")
_NUMBER = re.compile(UNSIGNED)
_OPERAND = re.compile(rf"{UNSIGNED}|{NAME}|\(")
_OPERATORS = ("+", "-", "*", "/", "**")

Values = Mapping[str, Numeric]


@dataclass(frozen=True, eq=False)
class Constant:
    """A printed number of a relation. Two that merely look alike stay two, so that the audit can vary each alone."""

    printed: Printed
    # Empty for a number that is written into the equation itself.
    name: str = ""


# Other values for some constants.
Changes = Mapping[Constant, float]


@dataclass(frozen=True)
class Node:
    """An operation on `args`, or a leaf: the variable `name`, or a `constant` that counts as `value`."""

    op: str
    args: tuple["Node", ...] = ()
    name: str = ""
    constant: Constant | None = None
    value: float = math.nan

    @classmethod
    def of(cls, constant: Constant) -> "Node":
        return cls("number", constant=constant, value=float(constant.printed))

    def leaves(self) -> Iterator["Node"]:
        if not self.args:
            yield self
        for arg in self.args:
            yield from arg.leaves()

    @cached_property
    def variables(self) -> frozenset[str]:
        return frozenset(leaf.name for leaf in self.leaves() if leaf.name)

    @property
    def constants(self) -> list[Constant]:
        return [leaf.constant for leaf in self.leaves() if leaf.constant]

    def changed(self, changes: Changes) -> "Node":
        if self.args:
            return Node(self.op, tuple(arg.changed(changes) for arg in self.args))
        if self.constant and self.constant in changes:
            return Node("number", constant=self.constant, value=changes[self.constant])
        return self

    def evaluate(self, values: Values) -> Numeric:
        if self.args:
            return OPERATIONS[self.op](*(arg.evaluate(values) for arg in self.args))
        return self.value if self.constant else values[self.name]


def parse_expression(text: str, variables: Collection[str], constants: Mapping[str, Constant] | None = None) -> Node:
    """Parse `text`."""
    constants = constants or {}
    tokens = _tokens(text)
    leaves: dict[str, Node] = {}
    for index, (token, following) in enumerate(pairwise([*tokens, ""])):
        if token in FUNCTIONS and following != "(":
            raise AtlasError(f"{token} needs brackets", f"Write {token}(...).")
        if token.lower() in ("log", "lg"):
            raise AtlasError(f"a bare '{token}' is ambiguous", "Write log10 for base ten or ln for base e.")
        if token in (*FUNCTIONS, *_OPERATORS, "("):
            continue
        if _NUMBER.fullmatch(token):
            leaves[f"_{index}"] = Node.of(Constant(Printed(token)))
        elif token in constants:
            leaves[f"_{index}"] = Node.of(constants[token])
        elif token in variables:
            leaves[f"_{index}"] = Node("name", name=token)
        elif token != ")":
            raise _unknown(token, following, [*variables, *constants])
        if _OPERAND.fullmatch(following):
            cause = f"no operator between {quoted(token)} and {quoted(following)}"
            raise AtlasError(cause, "Write * for multiplication.")
    # Python's parser sees only placeholders, operators and the whitelisted functions.
    skeleton = " ".join(f"_{i}" if f"_{i}" in leaves else token for i, token in enumerate(tokens))
    try:
        return _convert(_syntax_tree(skeleton), leaves)
    except SyntaxError:
        raise AtlasError(f"{quoted(text.strip())} is not arithmetic", "Check brackets and operators.") from None


@lru_cache(maxsize=256)
def _syntax_tree(skeleton: str) -> ast.expr:
    return ast.parse(skeleton, mode="eval").body


def _tokens(text: str) -> list[str]:
    tokens: list[str] = _TOKEN.findall(plain(text[: MAX_LENGTH + 1]).translate(_NOTATION))
    if len(text) > MAX_LENGTH or len(tokens) > MAX_TOKENS:
        cause = f"the equation is longer than the limit of {MAX_LENGTH} characters or {MAX_TOKENS} symbols"
        raise AtlasError(cause, "Shorten it.")
    return tokens


def _unknown(token: str, following: str, names: list[str]) -> AtlasError:
    if not re.fullmatch(NAME, token):
        mend = "Write a decimal point." if token == "," else "Use numbers, names, + - * / ^ and brackets."
        return AtlasError(f"{quoted(token)} is not allowed in an equation", mend)
    if following == "(":
        return AtlasError(f"unknown function {quoted(token)}", suggest(token, FUNCTIONS))
    mend = suggest(token, names) + " A new name is declared under parameters or coefficients."
    return AtlasError(f"unknown name {quoted(token)}", mend)


def _convert(node: ast.expr, leaves: Mapping[str, Node]) -> Node:
    match node:
        case ast.Name(id=name) if name in leaves:
            return leaves[name]
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return _convert(operand, leaves)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Node("neg", (_convert(operand, leaves),))
        case ast.BinOp(left=left, op=op, right=right):
            return Node(_BINARY[type(op)], (_convert(left, leaves), _convert(right, leaves)))
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]):
            return Node(name, (_convert(argument, leaves),))
    raise SyntaxError
