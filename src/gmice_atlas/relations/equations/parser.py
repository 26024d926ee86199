"""Tokens to a tree, by the rules of printed mathematics. Where those allow two readings, neither is chosen."""

import re
from collections.abc import Collection, Sequence
from itertools import zip_longest

from gmice_atlas.errors import AtlasError, Faults, quoted, two_readings
from gmice_atlas.files.math_text import linear
from gmice_atlas.files.numbers import Printed, with_points
from gmice_atlas.relations.equations.expression import NAME, Constant, Node
from gmice_atlas.relations.equations.spellings import Doubt, as_read, corrected, doubts
from gmice_atlas.relations.equations.tokens import Token, tokens_of
from gmice_atlas.relations.equations.vocabulary import Vocabulary

MAX_LENGTH = 2500
MAX_TOKENS = 260
MAX_NESTED_POWERS = 8


def prepared(text: str) -> str:
    """Any notation as plain text with decimal points."""
    if len(text) > MAX_LENGTH:
        raise AtlasError(f"the equation is longer than the limit of {MAX_LENGTH} characters", "Shorten it.")
    return as_read(corrected(with_points(linear(text))))


def doubts_in(text: str) -> list[Doubt]:
    """Where `prepared` has chosen one of two readings."""
    return doubts(corrected(with_points(linear(text))))


def parse_expression(text: str, variables: Collection[str]) -> Node:
    """Arithmetic in `variables` alone."""
    node = parsed(prepared(text), vocabulary := Vocabulary(parameters=variables))
    if others := sorted(node.variables - set(variables)):
        raise vocabulary.unknown(others[0], is_called=False)
    return node


def parsed(text: str, vocabulary: Vocabulary) -> Node:
    """The tree of one side of an equation."""
    refuse_unknown(tokens := list(tokens_of(text, vocabulary)), vocabulary)
    return Parser(text, tokens, vocabulary).whole()


def refuse_unknown(tokens: Sequence[Token], vocabulary: Vocabulary) -> None:
    """Raise an error for each name or sign that an equation may not hold."""
    faults = Faults()
    for token, following in zip_longest(tokens, tokens[1:]):
        if token.kind == "function" and token.text == "log" and vocabulary.log is None:
            mend = "Add `log: 10` or `log: e` to the file, whichever the paper means, or write log10 or ln."
            faults.add(AtlasError("a bare 'log' is ambiguous", mend))
        elif token.kind == "unknown" and re.match(NAME, token.text):
            faults.add(vocabulary.unknown(token.text, is_called=bool(following and following.text == "(")))
        elif token.kind == "unknown":
            mend = "Use numbers, names, + - * / ^ and brackets."
            faults.add(AtlasError(f"{quoted(token.text)} is not allowed in an equation", mend))
    faults.raise_any()


def _nested_powers(node: Node) -> int:
    return (node.op == "**") + max(map(_nested_powers, node.args), default=0)


class Parser:
    """Each method reads one level, from the loosest (`_sum`) to the tightest (`_atom`)."""

    def __init__(self, text: str, tokens: Sequence[Token], vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary = text, vocabulary
        self.tokens = [token for token in tokens if token.kind != "unit"]
        self.position = 0

    def whole(self) -> Node:
        """The tree of all the tokens. Any that are left over are an error."""
        too_long = AtlasError(f"a side of the equation exceeds the limit of {MAX_TOKENS} symbols", "Shorten it.")
        if len(self.tokens) > MAX_TOKENS:
            raise too_long
        try:
            node = self._sum()
        except RecursionError:
            raise too_long from None
        if _nested_powers(node) > MAX_NESTED_POWERS:
            raise AtlasError(
                f"powers are nested deeper than the limit of {MAX_NESTED_POWERS}", "Multiply the exponents."
            )
        if self._sees("±"):
            mend = "Write a coefficient with its error as (3.1 ± 0.2). Give the equation's scatter under `sigma`."
            raise AtlasError("this ± follows no coefficient", mend)
        if self._peek():
            raise self._not_arithmetic()
        return node

    def _peek(self, ahead: int = 0) -> Token | None:
        index = self.position + ahead
        return self.tokens[index] if 0 <= index < len(self.tokens) else None

    def _sees(self, *pattern: str, ahead: int = 0) -> bool:
        """Whether these signs, or kinds of token, come next."""
        for index, wanted in enumerate(pattern, ahead):
            token = self._peek(index)
            if not token or (token.text if token.kind == "sign" else token.kind) != wanted:
                return False
        return True

    def _take(self) -> Token:
        if (token := self._peek()) is None:
            raise self._not_arithmetic()
        self.position += 1
        return token

    def _since(self, position: int) -> str:
        return self.text[self.tokens[position].start : self.tokens[self.position - 1].end]

    def _not_arithmetic(self) -> AtlasError:
        text = self.text[self.tokens[0].start : self.tokens[-1].end] if self.tokens else ""
        return AtlasError(f"{quoted(text)} is not arithmetic", "Compare its brackets and signs with the paper's.")

    def _operand_follows(self, ahead: int = 0) -> bool:
        return any(self._sees(start, ahead=ahead) for start in ("number", "name", "function", "e", "("))

    def _times_follows(self) -> bool:
        return self._sees("*") or (self._sees("x") and self._operand_follows(1))

    def _sum(self) -> Node:
        node = self._product()
        while self._sees("+") or self._sees("-"):
            node = Node(self._take().text, (node, self._product()))
        return node

    def _product(self) -> Node:
        start, node = self.position, self._signed()
        while True:
            if self._sees("/"):
                numerator = self._since(start)
                self._take()
                divisor = self.position
                node = Node("/", (node, self._signed()))
                if self._operand_follows():
                    first, second = self._since(divisor), self._next_factor()
                    raise two_readings(
                        self._since(start), f"({numerator}/{first})*{second}", f"{numerator}/({first}*{second})"
                    )
            elif self._times_follows():
                self._take()
                node = Node("*", (node, self._signed()))
            elif self._operand_follows():
                self._refuse_stray_number()
                node = Node("*", (node, self._power()))
            else:
                return node

    def _next_factor(self) -> str:
        start = self.position
        self._signed()
        return self._since(start)

    def _refuse_stray_number(self) -> None:
        """A number after a factor is more often a lost power, an error, a period or the equation's own number."""
        before, number = self.tokens[self.position - 1], self._peek(1 if self._sees("(") else 0)
        is_bracketed = self._sees("(", "number", ")") and not self._sees("^", ahead=3)
        is_base_of_power = self._sees("number", "^") and before.kind != "number"
        if number and (is_bracketed or (self._sees("number") and not is_base_of_power)):
            n = number.text
            mend = f"Write ^{n} for a power, ± {n} for an error or *{n} for a factor, as the paper means it."
            if is_bracketed:
                mend += " An equation's number belongs under `where`."
            raise AtlasError(f"it is not clear what {n} means after {quoted(before.text)}", mend)

    def _signed(self) -> Node:
        if self._sees("+") or self._sees("-"):
            return Node("neg", (self._signed(),)) if self._take().text == "-" else self._signed()
        return self._power()

    def _power(self) -> Node:
        start, is_e = self.position, self._sees("e")
        base = None if is_e and self._take() else self._atom()
        if not self._sees("^"):
            assert base
            return base
        base_text = self._since(start)
        self._take()
        first, exponent = self.position, self._signed()
        if self.tokens[self.position - 1].text != ")":
            self._refuse_open_exponent(start, base_text, self._since(first), is_e)
        return Node("**", (base, exponent)) if base else Node("exp", (exponent,))

    def _refuse_open_exponent(self, start: int, base: str, exponent: str, is_e: bool) -> None:
        """In `10^0.3 I` the exponent may reach to the I. In `R^2 M` and `2*10^-3 R` it does not."""
        is_whole = re.fullmatch(r"-? ?[0-9]+", exponent)
        is_scientific = base == "10" and start > 0 and self.tokens[start - 1].text in ("*", "x", "X")
        if is_whole and (is_scientific or self.tokens[start].kind not in ("number", "e")):
            return
        if self._operand_follows() or (is_e and (self._times_follows() or self._sees("/"))):
            sign, factor = self._sign_and_factor()
            raise two_readings(
                self._since(start), f"{base}^({exponent}{sign}{factor})", f"{base}^({exponent}){sign}{factor}"
            )

    def _sign_and_factor(self) -> tuple[str, str]:
        sign = "*" if self._operand_follows() else self._take().text
        return "*" if sign in "xX" else sign, self._next_factor()

    def _atom(self) -> Node:
        if self._sees("number"):
            return self._number()
        if self._sees("function"):
            return self._function()
        if self._sees("x"):
            raise self.vocabulary.unknown(self._take().text, is_called=False)
        token = self._take()
        if token.meaning:
            return token.meaning.node
        if token.text != "(":
            raise self._not_arithmetic()
        node = self._sum()
        if self._take().text != ")":
            raise self._not_arithmetic()
        return node

    def _number(self) -> Node:
        value, error = Printed(self._take().text), None
        if self._sees("(", "±", "number", ")"):
            error = Printed([self._take() for _ in range(4)][2].text)
        elif self._sees("±", "number"):
            error = Printed([self._take() for _ in range(2)][1].text)
            if not self._peek() and sum(token.text == "±" for token in self.tokens) == 1:
                as_sigma = f"{value} with `sigma: {error}` for the equation's scatter"
                raise two_readings(f"{value} ± {error}", f"({value} ± {error}) for the coefficient's error", as_sigma)
        return Node.of(Constant(value, error=error))

    def _function(self) -> Node:
        start, token = self.position, self._take()
        name = (self.vocabulary.log or "log10") if token.text == "log" else token.text
        power = None
        if self._sees("^"):
            self._take()
            if not (self._sees("number") or self._sees("(", "number", ")")):
                raise AtlasError(f"only a positive number can be the power of {name}", f"Write ({name}(...))^n.")
            power = self._atom()
        node = Node(name, (self._atom() if self._sees("(") else self._bare_argument(name, start),))
        return Node("**", (node, power)) if power else node

    def _bare_argument(self, name: str, start: int) -> Node:
        """`log PGA + 1` and `log PGA log R` are clear; `log PGA/981` and `log PGA²` are not."""
        if (following := self._peek()) and following.text == "sqrt" and self._sees("function", "("):
            return self._function()
        if not (self._sees("name") or self._sees("number")):
            raise AtlasError(f"it is not clear what {name} applies to", f"Write {name}(...), with brackets.")
        first, node = self.position, self._atom()
        argument = self._since(first)
        is_log_of_name = name not in ("exp", "sqrt") and self.tokens[first].kind == "name"
        if is_log_of_name and self._sees("function", ahead=1 if self._times_follows() else 0):
            return node
        if self._operand_follows() or self._times_follows() or self._sees("/") or self._sees("^"):
            sign, factor = self._sign_and_factor()
            inside = f"{name}({argument}{sign}{factor})"
            if self.tokens[start].text == "log" and argument in ("10", "2") and sign == "*":
                raise two_readings(self._since(start), f"log{argument}({factor})", inside)
            raise two_readings(self._since(start), f"{name}({argument}){sign}{factor}", inside)
        return node
