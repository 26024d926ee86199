"""What the audit and a review say of made-up papers, one for each way of fitting and each kind of slip."""

from functools import partial

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import least_squares
from world import alone, source

from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.results import by_cause, remarks_on
from gmice_atlas.pages.review import scope
from gmice_atlas.pages.review.queries import queries
from gmice_atlas.pages.review.referee_report import RefereeReport
from gmice_atlas.relations.catalogue import Catalogue

DEGREES, COUNTS = np.arange(3.0, 10), np.array([12, 31, 48, 39, 21, 8, 3])
X = np.array([0.52, 1.01, 1.37, 1.81, 2.06, 2.41, 2.58])
REFIT = {"kind": "refit", "where": "Table 3", "relation": "pga"}
M = {"M": {"range": [4, 7]}}


def line(factor=1.0, shift=0.0, weights=None, rows=slice(None)):
    """By least squares; `factor` turns it about the centre of the data."""
    slope, intercept = np.polyfit(X[rows], DEGREES[rows], 1, w=weights)
    intercept += shift + slope * (1 - factor) * np.average(X, weights=COUNTS)
    return f"I = {intercept:.3f} + {slope * factor:.3f}*log10(PGA)"


def paper(equation, x=X, refit=None, counts=True, method="least squares", claims=(), **keys):
    rows = [[int(degree), int(n), f"{mean:.2f}"] for degree, n, mean in zip(DEGREES, COUNTS, x, strict=False)]
    means = {"table": "t", "intensity": "I", "log_motion": "x"} | ({"count": "N"} if counts else {})
    claims = dict(claims) | ({} if refit is None else {"refit": REFIT | refit})
    top = {"tables": {"t": {"where": "Table 2", "columns": ["I", "N", "x"], "rows": rows}}, "claims": claims}
    return source("Paper", equation, top=top | {"method": method}, **{"means": means, "where": "Eq. 1"} | keys)


def inverse(equation, valid="III-IX", **keys):
    own = {"measure": "PGA", "unit": "cm/s2", "equation": equation, "valid": valid, "where": "Eq. 2"}
    return source("Paper", where="Eq. 1", counterpart="back", others={"back": own | keys})


def two(lower, upper, **keys):
    return paper(None, segments=[lower, upper], **keys)


def with_bands(*edges, claimed=False):
    bands = [{"degree": degree, "from": edge} for degree, edge in zip(("V", "VI", "VII"), edges, strict=False)]
    own = {"measure": "PGA", "unit": "cm/s2", "where": "Table 1", "bands": bands}
    claims = {"bands": {"kind": "bands", "where": "Table 1", "relation": "pga", "bands": "bands"}} if claimed else {}
    return source("Paper", "I = 3.00*log10(PGA)", others={"bands": own}, top={"claims": claims})


def with_t(t, value="3.00"):
    return source("Paper", "I = b*log10(PGA)", coefficients={"b": {"value": value, "se": "0.150", "t": t}})


def values(count, equation="I = 3.00*log10(PGA)", **keys):
    claim = {"kind": "value", "relation": "pga", "intensity": "VI", "motion": "100"} | keys
    return source("Paper", equation, top={"claims": {f"v{n}": claim | {"where": f"p. {n + 1}"} for n in range(count)}})


WRONG_CELL = np.where(DEGREES == 6, 8.11, X)
INVERSE, PARABOLA = np.polyfit(DEGREES, X, 1), np.polyfit(X, DEGREES, 2)
PAPERS = {
    "sound": paper(line(), refit={"r": "0.99"}, sigma={"value": "0.29", "kind": "bin means"}),
    "weighted": paper(line(weights=np.sqrt(COUNTS)), refit={}, method="weighted least squares"),
    "weighted without counts": paper(line(), refit={}, counts=False, method="WLS"),
    "r under R²": paper(line(), refit={"r2": "0.993"}),
    "sigma of unknown kind": paper(line(), refit={}, sigma="0.90"),
    "fitted within its range": paper(line(rows=slice(2, 6)), refit={}, valid="V-VIII"),
    "inverse": paper(f"log10(PGA) = {INVERSE[0]:.3f}*I + {INVERSE[1]:.3f}", refit={}),
    "inverse as a power": paper(f"PGA = 10^({INVERSE[0]:.3f}*I + {INVERSE[1]:.3f})", refit={}),
    "parabola": paper("I = {2:.3f} + {1:.3f}*log10(PGA) + {0:.3f}*log10(PGA)^2".format(*PARABOLA), refit={}),
    "coarse parabola": paper("I = 2.4 + 1.1*log10(PGA) + 0.6*log10(PGA)^2", refit={}),
    "segments by degree": two(*({"equation": line(rows=rows), "valid": valid} for rows, valid in [(slice(3), "III-VI"), (slice(3, 7), "VI-IX")]), refit={}),
    "segments with the mean at the joint below": two(*({"equation": line(rows=rows), "valid": valid} for rows, valid in [(slice(4), "III-VI"), (slice(4, 7), "VI-IX")]), refit={}),
    "an assigned segment": two({"equation": line(), "valid": "I-III", "origin": "assigned"}, {"equation": line(), "valid": "III-XII"}, valid=None),
    "inflated sigma": paper(line(weights=np.sqrt(COUNTS)), refit={}, method="WLS", sigma="0.97"),
    "a mean in g": source("Paper", "I = 3.00*log10(PGA)", top={"claims": {"at-ix": {"kind": "value", "where": "Text", "relation": "pga", "intensity": "IX", "motion": "1.0197"}}}),
    "a curve in g": source("Paper", "I = 2.00*log10(PGA) + 8.00"),
    "a site without a default": source("Paper", "I = 3*log10(PGA) + 3*S", parameters={"S": {"levels": {"soft": 1, "rock": 0}}}),
    "nothing fitted": two(*({"equation": line(), "valid": valid, "origin": "assigned"} for valid in ("III-VI", "VI-IX")), refit={}),
    "a segment of one mean": two(f"{line()} for PGA ≤ 5", f"{line()} for PGA > 5", refit={}),
    "two means": paper(line(), X[:2], refit={}),
    "no means": source("Paper", top={"claims": {"refit": REFIT}}),
    "no equation": source("Paper", None, points=[[4, 20], [8, 400]], top={"claims": {"refit": REFIT}}),
    "means with a parameter": paper(f"{line()} + 0.1*M", refit={}, parameters=M),
    "a form that suits its means poorly": paper("I = {1:.3f} + {0:.4f}*PGA".format(*np.polyfit(10**X, DEGREES, 1)), refit={}, valid="V-IX"),
    "flatter": paper(line(0.7)),
    "flatter than its sigma allows": paper(line(0.45), sigma={"value": 0.4, "kind": "observations"}),
    "flatter without counts": paper(line(0.7), counts=False),
    "steeper": paper(line(1.4)),
    "a little high": paper(line(shift=0.4)),
    "a degree high": paper(line(shift=1)),
    "swapped digits": paper(line().replace("2.8", "8.2"), refit={}),
    "natural logarithm": paper(line().replace("log10", "ln")),
    "common logarithm": paper("I = 1.23 + 1.23*log10(PGA)"),
    "wrong cell": paper(line(), WRONG_CELL),
    "range beyond the means": paper(line(), valid="I-X"),
    "counterparts": inverse("log10(PGA) = 0.333*I"),
    "counterparts that cross": inverse("log10(PGA) = 0.222*I + 0.668"),
    "counterparts apart": inverse("log10(PGA) = 0.333*I + 0.600"),
    "counterparts without common degrees": inverse("log10(PGA) = 0.333*I", "X-XII"),
    "counterpart with a parameter": inverse("log10(PGA) = 0.333*I + 0.01*M", parameters=M),
    "small step": source("Paper", None, segments=["I = 3.00*log10(PGA) for PGA ≤ 100", "I = 4.00*log10(PGA) - 2.15 for PGA > 100"]),
    "step within coarse digits": source("Paper", None, segments=["I = 3.0*log10(PGA) for log10(PGA) ≤ 2.0", "I = 4.0*log10(PGA) - 1.8 for log10(PGA) > 2.0"]),
    "turning inside": source("Paper", "I = 8*log10(PGA) - 2*log10(PGA)^2"),
    "turning at its end": source("Paper", "I = 8*log10(PGA) - 2*log10(PGA)^2", "III-VIII"),
    "turning in the window": source("Paper", "I = 8*log10(PGA) - 2*log10(PGA)^2", "not stated"),
    "bands by rounding": with_bands("31.6", "68.1", "147"),
    "bands with a slip": with_bands("31.6", "86.1", "147", claimed=True),
    "bands without edges": with_bands(None, claimed=True),
    "t of the other sign": with_t("-20.0"),
    "t with swapped digits": with_t("23.0", "4.80"),
    "coarse digits": values(1, "I = 2.0*exp(0.5*log10(PGA))", motion="170"),
    "many values": values(5, "I = 3.00*log10(PGA) + 0.80"),
    "wrong unit": values(1, unit="m/s2"),
}  # fmt: skip


def audited(world, content):
    world.add(paper=content)
    with alone():
        catalogue = world.catalogue
    return catalogue.sources["paper"], audit(catalogue, [catalogue.sources["paper"]])


@pytest.mark.parametrize("name", PAPERS)
def test_paper(world, snapshot, name):
    audited_source, results = audited(world, PAPERS[name])
    routine = ("rises", "round-trip", "peers", "range")
    lines = [
        f"{r.status} {r.check} ({r.printed_text} / {r.computed_text}, {r.degrees and round(r.degrees, 2)}°): {r.message}"
        + (
            f" [{'Question' if r.question else 'Open'}] {r.explanation}"
            if r.status == "untestable" and (r.question or r.explanation)
            else ""
        )
        for r in results
        if not (r.status == "agrees" and r.kind in routine and "turn" not in r.message)
    ]
    lines += [
        f"{group[0].cause}, doubting {list(group[0].doubted)}: {' '.join(remarks_on(group))}"
        for group in by_cause(results)
    ]
    lines += scope.readings(audited_source, results)
    # Differences are asked about in the words above, so only how each query ends is shown.
    lines += [f"Query: … {query.split('. ')[-1]}" for query in queries(audited_source, results)]
    assert "\n".join(lines) == snapshot


@pytest.mark.parametrize("ratio", [1, 4])
def test_an_orthogonal_parabola_is_the_one_nearest_to_the_means(world, ratio):
    def misses(unknowns, ratio):
        coefficients, true_x = unknowns[:3], unknowns[3:]
        return np.r_[np.polyval(coefficients, true_x) - DEGREES, np.sqrt(ratio) * (true_x - X)]

    c, b, a = least_squares(partial(misses, ratio=ratio), np.r_[PARABOLA, X]).x[:3]
    equation = f"I = {a:.4f} + {b:.4f}*log10(PGA) + {c:.4f}*log10(PGA)^2"
    _, results = audited(world, paper(equation, refit={"variance_ratio": ratio}, method="orthogonal"))
    assert [result.computed for result in results if result.kind == "refit"][:3] == approx([a, b, c], abs=3e-4)


def test_a_review_of_many_equations_keeps_its_lists_short(world):
    periods = {
        f"sa{n}": {"measure": f"SA({n / 10})", "unit": "g", "equation": "I = 8 + 2*log10(SA)", "sigma": "not stated"}
        for n in range(1, 16)
    }
    lost = {f"lost{n}": {"measure": "PGD", "evidence": "missing"} for n in range(9)}
    claims = {name: {"kind": "refit", "where": name, "relation": name} for name in list(periods)[:9]}
    world.add(paper=source("Paper", others=periods | lost, top={"claims": claims}))
    report = RefereeReport(
        (catalogue := world.catalogue).sources["paper"], Catalogue(catalogue.project, catalogue.own_sources)
    )
    assert "the SA(0.1) equation, the SA(0.2) equation, the SA(0.3) equation and 12 more" in report.queries[0]
    assert (len(report.equations), "11" in report.equation_notes) == (14, True)
    assert report.unchecked[8].startswith("2 ")
