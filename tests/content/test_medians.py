"""One median, wherever it is shown. At VI the made-up sources give x = 2, 1.75, 1.667 and 2.1."""

import pytest
from pytest import approx
from world import BANDED, SCALED, alone, cells, source, tables

from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.checks.peers import Peers
from gmice_atlas.pages.review.referee_report import RefereeReport


def line(x_at_vi, **more):
    return {
        "measure": "PGA",
        "unit": "cm/s2",
        "equation": f"I = 3*log10(PGA) + {6 - 3 * x_at_vi:.1f}",
        "valid": "III-IX",
    } | more


def of(*lines, **top):
    return source("Other") | {"relations": {f"pga{place}": each for place, each in enumerate(lines)}} | top


@pytest.fixture(autouse=True)
def _no_other_literature():
    with alone():
        yield


@pytest.mark.parametrize(
    ("added", "sources", "x"),
    [
        ({}, 4, 1.875),
        # Its vote is its median, 1.8. Its mean, 1.5, would make the literature's 1.75.
        ({"several": of(line(0.8), line(1.8), line(1.9))}, 5, 1.8),
        # Two papers on one set of data share a vote, 1.9.
        ({"first": of(line(1.8)), "second": of(line(2.0), shares_data_with="first")}, 5, 1.9),
        ({"banded": BANDED, "scaled": SCALED}, 4, 1.875),
        ({"doubtful": of(line(1, doubtful="A guess.")), "recalled": of(line(1), evidence="unverified")}, 4, 1.875),
        ({"higher": of(line(1, valid="VII-X")), "japan": of(line(1, valid="1-7"), scale="JMA")}, 4, 1.875),
    ],
)
def test_the_site_the_command_the_audit_and_a_review_agree(world, cli, added, sources, x):
    world.add(**added)
    row = cli("convert", "PGA", "VI", "--region", "Nowhere", "--project", world.folder, "--json").json[0]
    assert (row["sources"], row["median"]) == (sources, approx(10**x))
    page = world.page(
        select={"measure": "PGA", "scale": ["MMI", "MCS"], "exclude": list(added.keys() & {"scaled"})}, views=["spread"]
    )
    (at_vi,) = [row for row in cells(tables(page)[0]) if row[0] == "VI"]
    assert (at_vi[1], at_vi[4]) == (str(sources), f"{10**x:.1f}")
    world.add(paper=source("Paper"))
    catalogue = world.catalogue
    assert Peers(catalogue.values()).medians(catalogue["paper/pga"])[6] == approx(x)
    degrees, _, medians, _ = cells(RefereeReport(catalogue.sources["paper"], catalogue).literature[1])
    assert medians[degrees.index("VI")] == f"{10**x:.0f}\u00a0({sources})"


def test_a_value_beyond_an_assumed_range_has_no_vote(world, cli):
    """Delta's range is not stated, so III–IX is assumed. It gives 9.3 at 1585 cm/s², and 8.4 at 794."""
    world.add(**{name: of(line(x, valid="III-XII")) for name, x in [("one", 2.0), ("two", 2.1), ("three", 2.2)]})
    world.add(gamma2010=source("Gamma", valid="IV-V"), alpha1990=source("Alpha", valid="IV-V"))
    for x, sources, median in [(3.2, 3, 9.3), (2.9, 4, 8.4)]:
        row = cli("convert", "PGA", 10**x, "--region", "Nowhere", "--project", world.folder, "--json").json[0]
        assert (row["sources"], row["median"]) == (sources, approx(median))


def test_a_note_on_the_peers_outlasts_a_moved_median_but_not_a_moved_curve(world):
    def paper(intercept, **top):
        world.add(paper=source("Paper", f"I = 3*log10(PGA) + {intercept}", top=top))
        catalogue = world.catalogue
        (result,) = [row for row in audit(catalogue, [catalogue.sources["paper"]]) if row.kind == "peers"]
        return result

    first = paper(4)
    note = {"pga/peers": {"seen": first.fingerprint, "note": "Known."}}
    world.add(**{name: of(line(2.3)) for name in ("one", "two", "three")})
    moved = paper(4, acknowledged=note)
    assert (first.is_new, moved.fingerprint != first.fingerprint, moved.is_new) == (True, True, False)
    assert paper(7, acknowledged=note).is_new
