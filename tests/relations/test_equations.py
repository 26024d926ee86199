"""Equations as papers print them."""

import math
import random

import pytest
from conftest import CHARACTERS
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from world import source

from gmice_atlas import AtlasError
from gmice_atlas.relation import gmice_of
from gmice_atlas.relations.equations.conditions import parse_condition, split_condition
from gmice_atlas.relations.equations.parser import prepared
from gmice_atlas.relations.equations.printed import parse_equation
from gmice_atlas.relations.equations.vocabulary import Vocabulary
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.records import definition

PARAMETERS = {"M": {"default": 6}, "R": {"default": 10, "unit": "km"}}


@pytest.fixture
def read(world):
    def relation(equation, **keys):
        top = {"log": 10, "parameters": PARAMETERS} | keys.pop("top", {})
        world.add(paper=source("Paper", equation, keys.pop("valid", None), top=top, **keys))
        return world.atlas["paper/pga"]

    return relation


@pytest.mark.parametrize(
    "equation",
    [
        "I = 2.5 log PGA + 1",
        "MMI = 1 + 2.5 Log(PGA)",
        "Imm=2.5logPGA+1.",
        "I_MM = 2,5 × lg PGA + 1,0",
        "I(MM) = 2.5 x log₁₀ [PGA] + 1",
        "MI = 1 + 2.5xlog10PGA",
        "Intensity = (2.5 ± 0.2) log Y + (1.0 ± 0.1)",
        "I = 2.5(±0.2) log Y + 1.0(±0.1)",
        "I = 1.0±0.1 + 2.5±0.2 log PGA",
        "I = 2 + log² PGA",
        "I = 2 + log^2(PGA)",
        "I = 2 + (log PGA)²",
        "I = 2 + log PGA log PGA",
        "I = 2 + log PGA · log PGA",
        "I = 3 log2(PGA/25)",
        "I = 3 log₂ (0.04 PGA)",
        "I = 6 e^(0.5 (log PGA − 2))",
        "I = 6 exp[0.5 log PGA − 1]",
        "I = 6 + Ln(PGA/100)",
        "I = 0.6 √PGA",
        "I = 2.5×10⁻¹ × 10 log PGA + 1",
        "I = 2 log PGA + 0.5 Mw − log R_epi",
        "I = 2 log PGA(cm/s²) + 0.5(M − 4) + log R (km)",
        "I(PGA) = 3 log PGA + ε",
        "𝐼 = 3 log 𝑃𝐺𝐴 ± σ",
        "log PGA = 0.25 I + 0.5",
        "log PGA (cm/s2) = 0.25I_MM + 0.5",
        "log(PGA) [gal] = I/3",
        "ln(PGA/100) = I − 6",
        "PGA = 10^(I/3)",
        "PGA [cm s⁻²] = 25·2^(I−4)",
        "log I = log 3 + log(log PGA)",
        "I<sub>MM</sub> = 2 + (log PGA)<sup>2</sup>",
        r"$I_{mm} = 2.5 \log(PGA) + 1$",
        r"\[ \mathrm{MMI} = 1 + 2.5\,\log_{10}\left(\mathrm{PGA}\right) \]",
        r"\begin{equation} I_\text{MM} = \frac{5}{2} \log_{10} \text{PGA} + 1 \label{eq:1} \end{equation}",
        r"I &= 2 + \log^{2}{PGA} \nonumber",
        r"I = 1{,}0 + (2{,}5 \pm 0{,}2) \cdot \lg Y",
        r"I = {6e}^{0.5\log PGA - 1}",
        r"I = 6 \exp\left\{\tfrac12 \log PGA - 1\right\}",
        r"I = 0.6\sqrt{PGA} + \varepsilon_{\text{MMI}_{(Y)}}",
        r"\log_{10} \mathrm{PGA}\,(\mathrm{cm}/\mathrm{s}^{2}) = \frac{I}{3}",
    ],
)
def test_every_spelling_gives_vi_at_100(read, equation):
    relation = read(equation)
    assert (relation.intensity(100), relation.motion(6)) == approx((6, 100))


def test_named_coefficients_in_any_spelling(read):
    coefficients = {"c_1": 1, "c2": 2, "β": "0,5", "m": "0.0 ± 0.1"}
    for equation in (
        "I = c₁ + c₂ log Y + beta log Y + mM",
        r"I = c_{1} + c_2\log Y + \beta \log Y + m\mathbf{M}",
        "I = c1+c2logY+βlogY+m M",
    ):
        assert read(equation, coefficients=coefficients).intensity(100) == approx(6)


def test_a_declared_name_keeps_its_meaning(read):
    names = {"e": 2, "x": 3, "Y": 0.5, "MMI": 1, "g": 10, "log2": 0}
    relation = read(
        "I = e^2 + x*log10(PGA/g) - Y*e*exp(log2) - MMI + 0*p", coefficients=names, parameters={"p": {"default": 1}}
    )
    assert relation.intensity(100) == approx(4 + 3 - 1 - 1)


def test_log_means_what_the_file_says(read):
    assert read("I = log PGA", log="e").intensity(math.exp(6)) == approx(6)
    assert read("I = 3 lg PGA", top={"log": None}).intensity(100) == approx(6)
    with pytest.raises(AtlasError, match="Add `log: 10` or `log: e`"):
        read("I = 3 Log PGA", top={"log": None})


@pytest.mark.parametrize(
    "spelling",
    ["SA", "SA(0.3)", "PSA(0.3 s)", "Sa (T = 0.3s)", "SA_{0.3}", "PSA03", "SA0.3", "S_a(T)", "SA(0,3 s)", "Y"],
)
def test_a_period_is_no_factor(read, spelling):
    assert read(f"I = 3 log {spelling}", measure="PSA(0.3 s)").intensity(100) == approx(6)


def test_a_papers_own_symbol_and_a_unit_of_g(read):
    assert read(r"I = 3 \log a_{max}", symbol="a_max").intensity(100) == approx(6)
    assert read("I = 9 + 3 log(PGA/g)", unit="g").intensity(98.0665) == approx(6)


@pytest.mark.parametrize(
    ("equation", "readings"),
    [
        ("I = 3 log PGA/981", "log10(PGA)/981 or log10(PGA/981)"),
        ("I = 3 log PGA²", "log10(PGA)^(2) or log10(PGA^(2))"),
        ("I = log PGA M", "log10(PGA)*M or log10(PGA*M)"),
        ("I = log PGA × 3", "log10(PGA)*3 or log10(PGA*3)"),
        ("I = 3 log 10 (PGA)", "log10((PGA)) or log10(10*(PGA))"),
        ("I = 1/2 log PGA", "(1/2)*log PGA or 1/(2*log PGA)"),
        ("I = 2 e^0.5 log PGA", "e^(0.5*log PGA) or e^(0.5)*log PGA"),
        ("I = 2 e^0.5*log PGA", "e^(0.5*log PGA) or e^(0.5)*log PGA"),
        ("PGA = 10^0.3I", "10^(0.3*I) or 10^(0.3)*I"),
        ("I = 2 exp 0.5 log(PGA)", "exp(0.5*log(PGA))"),
        ("I = 3 log(PGA/1,000)", "1.000 or 1000"),
        ("I = 3 log PGA - 1.6 ± 0.5", "(1.6 ± 0.5) for the coefficient's error or 1.6 with `sigma: 0.5`"),
        (r"I = 3 \log{PGA + 1}", "log(PGA + 1) or log PGA + 1"),
    ],
)
def test_two_readings_are_both_shown(approve, read, equation, readings):
    with pytest.raises(AtlasError, match="has two readings") as error:
        read(equation)
    approve(error.value)
    assert readings in error.value.mend


@pytest.mark.parametrize(
    ("equation", "keys", "words"),
    [
        ("I = 3 log PGV", {}, "the equation is in PGV, but `measure` is PGA"),
        ("I = 3 log SA(1.0)", {"measure": "SA(0.3)"}, "the equation is in SA(1.0), but `measure` is SA(0.3)"),
        ("PGA(g) = 10^(I/3)", {}, "the equation has PGA in g, but `unit` makes it cm/s2"),
        ("I = 3 log(PGA/g)", {}, "the equation has PGA in g"),
        ("I = 3 log PGA_g", {}, "the equation has PGA in g"),
        ("PGA (cm/s) = 10^(I/3)", {}, "not a unit of PGA"),
        ("I_MCS = 3 log PGA", {}, "'I_MCS' is on the MCS scale, but `scale` is MMI"),
        ("I = 3 log PGA for EMS-98 > 5", {}, "is on the EMS-98 scale"),
        ("I = 3 log PGA + 2 log PGV", {"unit": "g"}, "the unit of the second motion, PGV, is not given"),
        ("I = 3 log PGA + Mw - ML", {}, "'Mw' and 'ML' would both be M"),
        ("I = 3 log PGA - 1.66 (2)", {}, "An equation's number belongs under `where`"),
        (r"I = 3 \log PGA - 1.66 \tag{2}", {}, "An equation's number belongs under `where`"),
        ("I = 2.58(0.14) log PGA", {}, "it is not clear what 0.14 means"),
        ("I = 3 + (log PGA)2", {}, "Write ^2 for a power"),
        ("I = 3 log PGA - 1.66 (σ = 1.08)", {}, "`sigma: 1.08`"),
        ("I = 3 log PGA + 2 x - 1", {}, "is not arithmetic"),
        ("I = 3 log PGA + MR", {}, "unknown name 'MR'"),
        ("I = 3 log PGA + c11", {"coefficients": {"c1": 1}}, "Declare it under"),
        ("I = 3 log_3 PGA", {}, "unknown name 'log_3'"),
        ("I = __import__('os')", {}, "not allowed"),
        ("I = 3 log PGA for M < 6", {}, "a limit must be on I, PGA or its logarithm"),
    ],
)
def test_what_contradicts_the_file_or_would_be_misread_is_refused(approve, read, equation, keys, words):
    with pytest.raises(AtlasError) as error:
        read(equation, **keys)
    approve(error.value)
    assert words in str(error.value)
    assert "Did you mean" not in str(error.value)


LOWER, UPPER = "I = 2 log PGA", "I = 3 log PGA"


@pytest.mark.parametrize(
    "segments",
    [
        [f"{LOWER} for log PGA ≤ 2", f"{UPPER} for log PGA > 2"],
        [f"{UPPER}, if PGA > 100", f"{LOWER}, if PGA <= 100"],
        [f"{LOWER} (PGA ≤ 1 m/s²)", f"{UPPER} otherwise"],
        [f"{UPPER} when 2 < log Y", LOWER],
        [f"{LOWER}   log PGA ≤ 2,0", UPPER],
        [LOWER, f"{UPPER}; I ≥ VI"],
        [f"{LOWER} for ln PGA ≤ {math.log(100)}", UPPER],
        [{"equation": LOWER, "valid": "PGA ≤ 100"}, UPPER],
    ],
)
def test_conditions_place_the_breakpoint(read, segments):
    relation = read(None, segments=segments)
    assert relation.intensity([10, 100, 101, 1000]) == approx([2, 4, 3 * math.log10(101), 9])


def test_latex_cases_are_segments_and_a_strict_limit_goes_to_the_upper_one(read):
    relation = read(
        r"I = \begin{cases} 2\log PGA & \text{for } 1 \le PGA < 100 \\ 3\log PGA & \text{if } 100 \leq PGA \leq 900 \end{cases}"
    )
    assert (relation.intensity([99, 100]), relation.valid_motion) == (approx([2 * math.log10(99), 6]), (1, 900))
    assert definition(gmice_of(relation)) == "I = 2*log10(PGA) (for PGA < 100) | I = 3*log10(PGA) (otherwise)"


def test_conditions_that_do_not_meet_are_refused(read):
    with pytest.raises(AtlasError, match="ends at log motion 1.57, but also at log motion 1.75"):
        read(None, segments=[f"{LOWER} for log PGA ≤ 1.57", f"{UPPER} for log PGA > 1.75"])


class Printer:
    """Prints a random relation in a random mix of spellings, and works out its value apart from the parser."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.latex, self.comma, self.base = self.pick([True, False]), self.pick([True, False]), self.pick([10, "e"])
        self.measure = self.pick(["PGA", "SA(0.3)", "IH"])
        self.names = {}

    def number(self, low, high):
        value = round(self.random.uniform(low, high), 2)
        text = f"{value:.2f}".replace(".", ("{,}" if self.latex else ",") if self.comma else ".")
        if self.random.random() < 0.25:
            self.names[f"c{(index := len(self.names) + 1)}"] = value
            return value, self.pick(
                [f"c{index}", f"c_{index}", f"c_{{{index}}}" if self.latex else f"c{'₀₁₂₃₄₅₆₇₈₉'[index]}"]
            )
        return value, self.pick([text, text, f"({text} {chr(92) + 'pm' if self.latex else '±'} 0.1)"])

    def times(self):
        return self.pick([" ", r" \cdot ", r"\,", r" \times "] if self.latex else [" ", "*", " × ", "·", " x "])

    def minus(self):
        return self.pick([" - ", "−", " – "])

    def bracketed(self, text):
        return (
            self.pick([r"\left(%s\right)", "(%s)", r"\left[%s\right]"] if self.latex else ["(%s)", "[%s]", " (%s)"])
            % text
        )

    def motion(self):
        own = {"PGA": ["PGA", "pga"], "SA(0.3)": ["SA(0.3)", "PSA(0.3 s)", "SA"], "IH": ["IH", "I_H"]}[self.measure]
        name = self.pick([*own, "Y"])
        return self.pick([name, rf"\mathrm{{{name}}}"]) if self.latex else name

    def intensity(self):
        return self.pick(
            ["I", "MCS", "I_MCS", "I(MCS)", *([r"I_{\mathrm{MCS}}", "I_{MCS}"] if self.latex else ["IMCS"])]
        )

    def log(self, argument, squared=False):
        """The function and its spelling."""
        bare = math.log10 if self.base == 10 else math.log
        plain = [
            (bare, "log"),
            (bare, "Log"),
            (math.log10, "lg"),
            (math.log10, "log10"),
            (math.log10, "log₁₀"),
            (math.log, "ln"),
            (math.log2, "log2"),
        ]
        function, name = self.pick(
            [(bare, r"\log"), (math.log10, r"\log_{10}"), (math.log, r"\ln"), (math.log2, r"\log_2")]
            if self.latex
            else plain
        )
        square = ("^{2}" if self.latex else self.pick(["²", "^2"])) if squared else ""
        applied = self.pick([self.bracketed(argument), f" {argument}"])
        return function, self.pick([f"{name}{square}{applied}", self.bracketed(name + applied) + square])

    def relation(self):
        """The text, and a motion with its intensity."""
        (a, a_text), (b, b_text), (c, c_text) = self.number(1, 3), self.number(0.3, 0.9), self.number(0.02, 0.2)
        motion, degree = self.random.uniform(20, 300), self.random.uniform(4, 8)
        log, log_text = self.log(self.motion())
        slope = f"{b_text}{self.times()}{log_text}"
        match self.pick(["line", "parabola", "exponential", "magnitude", "inverse", "power"]):
            case "line":
                return f"{self.intensity()} = {slope} + {a_text}{self.minus()}{c_text}", motion, b * log(motion) + a - c
            case "parabola":
                second, squared = self.log(self.motion(), squared=True)
                text = f"{self.intensity()} = {a_text} + {slope} + {c_text}{self.times()}{squared}"
                return text, motion, a + b * log(motion) + c * second(motion) ** 2
            case "exponential":
                exponent = f"{c_text}{self.times()}{log_text}"
                power = self.pick(
                    [f"e^{{{exponent}}}", r"\exp" + self.bracketed(exponent)]
                    if self.latex
                    else [f"e^({exponent})", "exp" + self.bracketed(exponent)]
                )
                return (
                    f"{self.intensity()} = {a_text}{self.times()}{power} + {b_text}",
                    motion,
                    a * math.exp(c * log(motion)) + b,
                )
            case "magnitude":
                term = f"{c_text}{self.times()}{self.bracketed(self.pick(['M', 'Mw', 'M_w']) + self.minus() + '5')}"
                return f"{self.intensity()} = {a_text} + {slope}{self.minus()}{term}", motion, a + b * log(motion) - c
            case "inverse":
                base = {math.log10: 10, math.log: math.e, math.log2: 2}[log]
                return (
                    f"{log_text} = {b_text}{self.times()}{self.intensity()}{self.minus()}{a_text} + {c_text}",
                    base ** (b * degree - a + c),
                    degree,
                )
        exponent = f"{b_text}{self.times()}{self.intensity()}{self.minus()}{c_text}"
        power = f"10^{{{exponent}}}" if self.latex else f"10^({exponent})"
        return f"{self.motion()} = {a_text}{self.pick([' × ', '*'])}{power}", a * 10 ** (b * degree - c), degree


def test_random_relations_in_random_spellings_give_their_numbers_back(world):
    relations, expected = {}, {}
    for seed in range(600):
        printer = Printer(seed)
        text, *expected[f"r{seed}"] = printer.relation()
        unit = "cm" if printer.measure == "IH" else "cm/s2"
        keys = {"equation": f"${text}$" if printer.latex else text, "coefficients": printer.names, "log": printer.base}
        relations[f"r{seed}"] = {"measure": printer.measure, "unit": unit} | keys
    world.add(paper=source("Paper", top={"scale": "MCS", "parameters": PARAMETERS}, others=relations))
    atlas = world.atlas
    for name, (motion, degree) in expected.items():
        relation = atlas[f"paper/{name}"]
        found = relation.intensity(motion, outside="allow"), relation.motion(degree, outside="allow")
        assert found == approx((degree, motion)), relations[name]


PIECES = [
    *"I PGA PGV SA SA(0.3) MMI M log10 ln sqrt log lg e x for otherwise V 9 0 1e999 2.5 2,5 (g) if **".split(),
    *r"\frac \log \left \text \\ \pm \begin{cases} \beta \tag".split(),
    *"()()+-*/^=,.[]{}_$& ²₁−±≤<>σ\0",
]


@settings(max_examples=1000)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text(CHARACTERS, max_size=20))
def test_fuzzed_equations_parse_or_are_refused(text):
    vocabulary = Vocabulary(Measure("PGA"), {Measure("PGA"): "cm/s2"}, "MMI", "log10", ["M"])
    try:
        equation_text, condition = split_condition(prepared(f"I = {text}"), vocabulary)
        equation = parse_equation(equation_text, vocabulary)
        if condition:
            parse_condition(condition, vocabulary)
    except AtlasError as error:
        assert error.mend
    else:
        assert {"PGA"} <= equation.right.variables <= {"PGA", "M", "PGV", "SA(0.3)", "SA(9.0)", "SA(2.5)"}
