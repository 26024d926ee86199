"""Each kind of check on made-up papers. Unless a case says otherwise the paper's line is I = 3x, for III-IX."""

import math

import pytest
from pytest import approx
from world import ALPHA, BETA, DELTA, GAMMA, GONE, SCALED, source

from gmice_atlas import AtlasError

TABLES = {
    "data": {
        "where": "Table 1",
        "columns": ["place", "n", "M", "R", "before", "after"],
        "rows": [
            ["a", 10, "4.5", "≤15", "0.90", "0.40"],
            ["b", 30, "6.0", "20-80", "0.90", "0.80"],
            ["c", 60, "6.9", None, "0.1", "0.1"],
        ],
    },
    "ground": {"where": "Table 2", "columns": ["class", "correction"], "rows": [[1, "0.40"], [2, "0.60"]]},
}
COUNTED = {"kind": "table", "table": "data"}
SHIFT = {
    "kind": "shift",
    "table": "data",
    "before": "before",
    "after": "after",
    "by_table": "ground",
    "by_column": "correction",
}
CURVE = {"kind": "curve", "relation": "pga"}


def audited(world, paper, claim=None):
    claims = {"claims": {"mine": {"where": "p. 1"} | claim}, "tables": TABLES} if claim else {}
    world.add(paper=paper | claims)
    return {row.check: row for row in world.atlas.check("paper").itertuples()}


@pytest.mark.parametrize(
    ("claim", "status", "message"),
    [
        (
            COUNTED | {"column": "R", "statistic": "count", "printed": 2},
            "agrees",
            "The number of entries in Table 1 is 2, within rounding of the printed 2.",
        ),
        (
            COUNTED | {"column": "n", "statistic": "sum", "printed": 101},
            "differs",
            "The sum of “n” in Table 1 is 100, against the printed 101.",
        ),
        (
            COUNTED | {"column": "n", "statistic": "sum", "printed": 110, "within": 10},
            "agrees",
            "The sum of “n” in Table 1 is 100, within 10 of the printed 110.",
        ),
        (
            COUNTED | {"column": "M", "statistic": "sum", "printed": "17.6"},
            "agrees",
            "The sum of “M” in Table 1 is 17.4, within rounding of the printed 17.6.",
        ),
        (
            COUNTED | {"column": "M", "statistic": "mean", "printed": "5.86"},
            "differs",
            "The mean of “M” in Table 1 is 5.80, against the printed 5.86.",
        ),
        (
            COUNTED | {"column": "M", "statistic": "mean", "printed": "5.85"},
            "agrees",
            "The mean of “M” in Table 1 is 5.80, within rounding of the printed 5.85.",
        ),
        (
            COUNTED | {"column": "n", "statistic": "share", "rows": ["a", "b"], "printed": 40},
            "agrees",
            "The percentage of “n” in Table 1 in rows a, b is 40, within rounding of the printed 40.",
        ),
        (
            COUNTED | {"column": "n", "statistic": "share", "rows": ["a"], "printed": 12, "within": 2},
            "agrees",
            "The percentage of “n” in Table 1 in rows a is 10, within 2 of the printed 12.",
        ),
        (
            COUNTED | {"column": "R", "statistic": "max", "printed": 20},
            "differs",
            "The largest value of “R” in Table 1 is 80, against the printed 20.",
        ),
        (
            COUNTED | {"column": "M", "statistic": "min", "printed": "4.54"},
            "agrees",
            "The smallest value of “M” in Table 1 is 4.5, within rounding of the printed 4.54.",
        ),
        (
            COUNTED | {"column": "M", "statistic": "min", "printed": "4.56"},
            "differs",
            "The smallest value of “M” in Table 1 is 4.5, against the printed 4.56.",
        ),
        (
            SHIFT | {"row": "a"},
            "agrees",
            "The corrections in Table 2 are 0.40 to 0.60, so taking them off should lower a mean by that much. "
            "The mean for a in Table 1 goes from 0.90 to 0.40.",
        ),
        (
            {"kind": "value", "relation": "pga", "intensity": "VI", "motion": "1.03", "unit": "m/s2"},
            "agrees",
            "The equation’s PGA in m/s² at intensity VI is 1.00, within 0.05 degrees of the printed 1.03.",
        ),
        (
            CURVE | {"lies": "parallel", "other": BETA},
            "differs",
            "From 10.0 to 562 cm/s², the slope is 1.50 times that of Beta.",
        ),
        (
            CURVE | {"lies": "parallel", "other": BETA, "within": 0.6},
            "agrees",
            "From 10.0 to 562 cm/s², the slope is 1.50 times that of Beta.",
        ),
        (
            CURVE | {"lies": "close", "other": DELTA},
            "agrees",
            "From 12.6 to 1000 cm/s², the curve is up to 0.30 degrees from Delta.",
        ),
        (
            CURVE | {"lies": "close", "other": GAMMA, "over": "VI-IX"},
            "differs",
            "From 100 to 1000 cm/s², the curve is up to 1.00 degrees from Gamma. The statement allows 0.5.",
        ),
        (
            CURVE | {"lies": "between", "other": DELTA, "second": GAMMA},
            "agrees",
            "From 12.6 to 1000 cm/s², the curve lies between Delta and Gamma for 100% of the range.",
        ),
        (
            CURVE | {"lies": "higher", "other": DELTA},
            "agrees",
            "From 12.6 to 1000 cm/s², intensity is on average 0.30 degrees above Delta; the curve is higher in intensity for 100% of the range.",
        ),
        (
            CURVE | {"lies": "higher", "of": "motion", "by": 1.1, "other": GAMMA},
            "agrees",
            "From 10.0 to 1000 cm/s², intensity is on average 1.00 degrees below Gamma; the curve is higher in motion for 100% of the range.",
        ),
        (
            CURVE | {"lies": "lower", "other": "gone/pga"},
            "untestable",
            "The coefficients of gone/pga are missing.",
        ),
    ],
)
def test_statements(world, claim, status, message):
    world.add(gone=GONE)
    result = audited(world, source("Paper"), claim)["mine"]
    assert (result.status, result.message, result.where, result.source) == (status, message, "p. 1", "paper")


def test_a_shift_outside_the_corrections(world):
    above = audited(world, source("Paper"), SHIFT | {"row": "a", "before": "M"})["mine"]
    assert (above.status, above.printed, above.degrees) == ("differs", 0.6, approx(3.5))
    result = audited(world, source("Paper"), SHIFT | {"row": "b"})["mine"]
    assert (result.status, result.printed, result.computed, result.degrees) == (
        "differs",
        0.4,
        approx(0.1),
        approx(0.3),
    )


@pytest.mark.parametrize(("crossing", "share", "status"), [(2.55, "80%", "agrees"), (2.35, "70%", "differs")])
def test_lower_must_hold_over_three_quarters_of_the_range(world, crossing, share, status):
    # The paper minus the other is x - crossing, from x = 1 to 3; it counts as lower up to 0.05 above zero.
    (other,) = world.add(other=source("Other", f"I = 2*log10(PGA) + {crossing}", "I-XII"))
    result = audited(world, source("Paper"), CURVE | {"lies": "lower", "other": other})["mine"]
    assert (result.status, result.printed, result.message.split()[-4]) == (status, "lower in intensity", share)
    assert (result.computed, result.degrees) == approx((2 - crossing, crossing - 2))
    between = audited(
        world, source("Paper"), CURVE | {"lies": "between", "other": other, "second": DELTA, "over": "III-IX"}
    )["mine"]
    assert (between.status, between.computed) == (status, approx((crossing + 0.05 - 1.1) / 1.9, abs=0.005))


@pytest.mark.parametrize(
    ("other", "status", "words"),
    [
        (source("Other", valid="X-XII"), "untestable", "The curves have no degrees in common."),
        (
            source("Other", valid="1-6", scale="JMA"),
            "untestable",
            "The curves are on scales that are never differenced.",
        ),
        (
            source("Other", "I = 3*log10(PGA) + 7"),
            "agrees",
            "of the range. The other curve is extended beyond its range.",
        ),
        (
            source("Other", "I = 9 - (log10(PGA) + 1)^2"),
            "differs",
            "The curves are too far apart to compare at equal motion.",
        ),
        (
            source("Other", "I = 3*log10(PGA) + 1", evidence="unverified"),
            "agrees",
            "This rests on the unverified other/pga.",
        ),
    ],
)
def test_curves_that_are_hard_to_compare(world, other, status, words):
    result = audited(world, source("Paper"), CURVE | {"lies": "lower", "other": world.add(other=other)[0]})["mine"]
    assert (result.status, result.message[-len(words) :], result.relations) == (status, words, ("paper/pga",))


@pytest.mark.parametrize(
    ("printed", "status", "verdict", "degrees"),
    [
        ("2-2.5", "agrees", "inside the printed 2-2.5", 0),
        ("2", "agrees", "within rounding of the printed 2", 1 - 3 * math.log10(2)),
        ("3.0-4.0", "differs", "against the printed 3.0", 3 * math.log10(3) - 1),
    ],
)
def test_ratios(world, printed, status, verdict, degrees):
    settings = {"numerator": {"M": 6, "site": "soft"}, "denominator": {"M": 6}}
    result = audited(world, SCALED, {"kind": "ratio", "relation": "pga", "printed": printed} | settings)["mine"]
    assert (result.status, result.message) == (
        status,
        f"At intensity VI, the ratio of the two motions by paper/pga is 2.15, {verdict}.",
    )
    assert (result.computed, result.degrees) == approx((10 ** (1 / 3), degrees))


def test_band_edges_lie_at_half_degrees(world):
    bands = {
        "measure": "PGA",
        "unit": "m/s2",
        "bands": [{"degree": "IV-V", "from": "0.147", "to": "0.681"}, {"degree": "VI", "from": "0.681", "to": "1.74"}],
    }
    found = audited(
        world, source("Paper", others={"bands": bands}), {"kind": "bands", "relation": "pga", "bands": "bands"}
    )
    edges = {name: (row.status, row.computed) for name, row in found.items() if name.startswith("mine/")}
    assert edges == {
        "mine/from-IV": ("agrees", approx(10 ** (3.5 / 3 - 2))),
        "mine/from-VI": ("agrees", approx(10 ** (5.5 / 3 - 2))),
        "mine/to-VI": ("differs", approx(10 ** (6.5 / 3 - 2))),
    }
    assert found["mine/to-VI"].degrees == approx(3 * math.log10(174) - 6.5)


def two_lines(upper):
    return {
        "equation": None,
        "segments": [{"equation": "I = 3.000*log10(PGA)", "up_to_motion": "100.0"}, {"equation": upper}],
    }


@pytest.mark.parametrize(
    ("keys", "check", "status", "message"),
    [
        (
            two_lines("I = 4.000*log10(PGA) - 2.020"),
            "step-1",
            "agrees",
            "At 100 cm/s² the segments meet, to 0.020 degrees.",
        ),
        (
            two_lines("I = 4.0*log10(PGA) - 2.1"),
            "step-1",
            "agrees",
            "At 100 cm/s² the segments meet, to 0.100 degrees.",
        ),
        (
            two_lines("I = 4.000*log10(PGA) - 2.100"),
            "step-1",
            "differs",
            "At 100 cm/s² the curve steps down by 0.10 degrees.",
        ),
        (
            two_lines("I = 4.000*log10(PGA) - 1.700"),
            "step-1",
            "differs",
            "At 100 cm/s² the curve steps up by 0.30 degrees.",
        ),
        (
            two_lines("I = 6 + (log10(PGA) - 2.5)^2"),
            "step-1",
            "differs",
            "The segments do not meet on their rising branches.",
        ),
        ({}, "rises", "agrees", "Intensity rises with motion throughout III–IX."),
        (
            {"equation": "I = 10 - (log10(PGA) - 3.5)^2"},
            "rises",
            "agrees",
            "Intensity rises with motion throughout III–IX. It turns over at 10.00.",
        ),
        (
            {"equation": "I = 8 - (log10(PGA) - 3)^2"},
            "rises",
            "differs",
            "The curve turns over at 8.00, inside III–IX.",
        ),
        (
            {"equation": "I = 8 - (log10(PGA) - 3)^2", "valid": "from III"},
            "rises",
            "untestable",
            "The curve turns over at 8.00, and the source's range is not known there.",
        ),
        (
            {"equation": "I = 4 + log10(PGA)^2", "valid": "from III"},
            "rises",
            "differs",
            "The curve turns over at 4.00, inside III–IX.",
        ),
        (
            {"equation": "I = 9 - log10(PGA)"},
            "rises",
            "differs",
            "Intensity does not rise with motion throughout III–IX.",
        ),
        ({}, "round-trip", "agrees", "Converting intensity to motion and back gives the same degree."),
        ({"equation": "I = 9 - log10(PGA)"}, "round-trip", "untestable", "The curve does not pass through its range."),
        (
            {"equation": "I = z*log10(PGA)", "parameters": {"z": "unknown"}},
            "shape",
            "untestable",
            "A parameter has neither a default nor a range to test it at.",
        ),
        (
            {"equation": "I = b*log10(PGA)", "coefficients": {"b": {"value": "3.00", "se": "0.50", "t": "-6.0"}}},
            "t-b",
            "differs",
            "For coefficient b of paper/pga, the value over its error (3.00 / 0.50) is 6.00, against the printed -6.0. Only the sign differs.",
        ),
        (
            {"equation": "I = b*log10(PGA)", "coefficients": {"b": {"value": "3.0", "se": "0.5", "t": "6.6"}}},
            "t-b",
            "agrees",
            "For coefficient b of paper/pga, the value over its error (3.0 / 0.5) is 6.00, within rounding of the printed 6.6.",
        ),
    ],
)
def test_routine_checks(world, keys, check, status, message):
    result = audited(world, source("Paper", **keys))[f"pga/{check}"]
    assert (result.status, result.relations) == (status, ("paper/pga",))
    assert result.message.partition(" In the PGA equation")[0] == message


@pytest.mark.parametrize(("factor", "status"), [(4, "agrees"), (6, "differs"), (0.16, "differs")])
def test_peers_are_the_median_of_other_sources_of_that_measure(world, factor, status):
    def at(size, **keys):
        return source("Peer", f"I = 3*log10(SA/{size})", measure="SA(7.0)", **keys)

    assert audited(world, at(factor))["pga/peers"].message == "Fewer than 2 other sources cover these degrees."
    world.add(p=at(0.5), q=at(1), r=at(100), recalled=at(1000, evidence="unverified"))
    result = audited(world, at(factor))["pga/peers"]
    assert (result.status, result.computed) == (status, approx(factor))
    assert result.message.startswith(f"The curve's motions are {factor:#.2g} times the median of other sources.")


def test_the_pairwise_caveats(world):
    world.add(scaled=SCALED, vague=source("Vague", scale="not stated", method="not stated", equation="PGA = 10^(I/3)"))
    assert world.atlas.diff("scaled/pga", "vague/pga", M=8).caveats == [
        "an intensity scale is not known; compared degree for degree",
        "a parameter of scaled/pga is outside its range (intensity III–IX, M 5–7)",
        "vague/pga is inverted to give intensity, and is not known to be reversible",
    ]
    assert world.atlas.diff("gallahue2023/pga", ALPHA).motion_ratio_caveats == [
        "the motions of gallahue2023/pga are by gallahue2023/pga-inverse, its source's fit for that direction"
    ]
    assert world.atlas.diff("msk1964/pga-bands", ALPHA).caveats[-1] == "msk1964/pga-bands is a table of bands"
    assert [(each["relation"], each["rms_over_sigma"]) for each in world.atlas.diff(ALPHA, BETA).against_sigma] == [
        (ALPHA, approx(0.80364 / 0.5, rel=1e-5)),
        (BETA, approx(0.80364 / 0.4, rel=1e-5)),
    ]
    world.add(natural=source("Natural", sigma={"value": math.log(10) / 5, "of": "ln motion"}))
    assert world.atlas.diff("natural/pga", GAMMA).against_sigma[0]["rms_over_sigma"] == approx(1 / 0.6)


@pytest.mark.parametrize(
    ("claim", "key", "message"),
    [
        (
            COUNTED | {"table": "date", "column": "n", "statistic": "sum", "printed": 1},
            "table",
            "unknown table 'date'. Did you mean 'data'?",
        ),
        (COUNTED | {"column": "depth", "statistic": "sum", "printed": 1}, "column", "Table 1 has no column 'depth'."),
        (COUNTED | {"column": "n", "statistic": "sum", "rows": ["z"], "printed": 1}, "rows", "Table 1 has no row 'z'."),
        (
            COUNTED | {"column": "n", "statistic": "range", "printed": 1},
            "printed",
            "'1' does not fit a range. A range is like 4-6.9.",
        ),
        (
            COUNTED | {"column": "R", "statistic": "max", "rows": ["c"], "printed": 1},
            "column",
            "column 'R' is empty. Choose another.",
        ),
        (
            COUNTED | {"column": "R", "statistic": "share", "rows": ["a"], "printed": 1},
            "column",
            "'≤15' is not a number.",
        ),
        (
            COUNTED | {"column": "n", "statistic": "share", "printed": 1},
            "mine",
            "a share needs `rows` and a total above zero. List the rows that it counts.",
        ),
        (SHIFT | {"row": "a", "by_table": "grund"}, "by_table", "unknown table 'grund'. Did you mean 'ground'?"),
        (
            {"kind": "bands", "relation": "pga", "bands": "pga"},
            "bands",
            "paper/pga has no bands. Name a relation with `bands`.",
        ),
        (
            {"kind": "ratio", "relation": "pga", "numerator": {}, "denominator": {}, "printed": 0},
            "printed",
            "a ratio must be above zero. Write it like 2, or a range like 1.5-2.",
        ),
        (
            CURVE | {"lies": "between", "other": ALPHA},
            "mine",
            "`second` goes with `lies: between`, and only with it. Give both or neither.",
        ),
        (CURVE | {"lies": "lower", "other": "alpha1999/pga"}, "other", "unknown relation 'alpha1999/pga'."),
    ],
)
def test_a_malformed_statement_is_refused_at_its_key(approve, world, claim, key, message):
    with pytest.raises(AtlasError) as error:
        audited(world, source("Paper"), claim)
    approve(error.value)
    assert str(error.value).partition(": ")[2].startswith(message)
    assert error.value.file.read_text().splitlines()[error.value.line - 1].strip().startswith(f"{key}:")


@pytest.mark.parametrize(("printed", "nearest"), [("0.10-0.20", 0.2), ("0.80-0.90", 0.8)])
def test_a_ratio_below_one_is_measured_from_the_nearer_end_of_a_range(world, printed, nearest):
    settings = {"numerator": {"M": 6}, "denominator": {"M": 6, "site": "soft"}}
    result = audited(world, SCALED, {"kind": "ratio", "relation": "pga", "printed": printed} | settings)["mine"]
    # The ratio is 10^(-1/3), and a factor of ten is three degrees.
    assert (result.status, result.degrees) == ("differs", approx(abs(3 * math.log10(nearest) + 1)))
