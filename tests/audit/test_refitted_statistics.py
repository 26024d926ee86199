"""The errors and the r of refits that are no plain line, against NumPy's own fits."""

import numpy as np
from conftest import DRAFT
from pytest import approx

import gmice_atlas

DEGREES = np.arange(3.0, 10)
LOGS = np.array([0.52, 1.13, 1.49, 1.93, 2.14, 2.51, 2.68])


def checked(draft, equation, claim=""):
    text = DRAFT.replace("I = 3.50*log10(PGA) - 1.00", equation).replace("IV-VIII", "III-IX")
    text += f"""\
    means: {{table: t, intensity: I, log_motion: x}}
tables:
  t: {{where: Table 1, columns: [I, x], rows: {np.c_[DEGREES, LOGS].tolist()}}}
claims:
  fit: {{kind: refit, where: eq. 1, relation: pga, method: ordinary{claim}}}
"""
    return gmice_atlas.load(draft(text)).check("draft").set_index("check")


def test_the_errors_of_a_parabola(draft):
    (c, b, a), covariance = np.polyfit(LOGS, DEGREES, 2, cov=True)
    of_c, of_b, of_a = np.sqrt(np.diag(covariance))
    x = "log10(PGA)"
    found = checked(draft, f"I = ({a:.3f} ± {of_a:.3f}) + ({b:.3f} ± {of_b:.3f})*{x} + ({c:.3f} ± {of_c:.3f})*{x}^2")
    assert found.loc[["fit/a-se", "fit/b-se", "fit/c-se"], "computed"].tolist() == approx([of_a, of_b, of_c], rel=1e-3)


def test_the_r_of_a_fit_in_the_logarithm_of_intensity(draft):
    (b, a), r = np.polyfit(LOGS, np.log(DEGREES), 1), np.corrcoef(LOGS, np.log(DEGREES))[0, 1]
    found = checked(draft, f"ln(I) = {a:.4f} + {b:.4f}*log10(PGA)", f", r: {r:.4f}")
    assert found.loc["fit/r", "computed"] == approx(r, abs=1e-6)


def test_a_shift_within_its_amounts_misses_by_nothing(draft):
    text = f"""{DRAFT}\
tables:
  t: {{where: Table 1, columns: [row, before, after], rows: [[mean, 0.50, 0.20]]}}
  by: {{where: Table 2, columns: [ground, amount], rows: [[soft, 0.60], [rock, 0.10]]}}
claims:
  s: {{kind: shift, where: p. 1, table: t, row: mean, before: before, after: after, by_table: by, by_column: amount}}
"""
    result = gmice_atlas.load(draft(text)).check("draft").set_index("check").loc["s"]
    assert (result["status"], result["degrees"]) == ("agrees", 0)
