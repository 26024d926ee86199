import numpy as np
import pytest
from conftest import DRAFT
from pytest import approx

import gmice_atlas


@pytest.mark.parametrize(
    ("a", "b", "overlap", "statistics", "crossings"),
    [
        ("tselentis2008/pga", "constantin2021/pga", (24.44, 324.19), (-1.0117, 1.0118, 1.0414), []),
        ("tselentis2008/pga", "wald1999/pga", (24.44, 324.19), (0.4026, 0.4357, 0.5375), [26.77]),
        ("tselentis2008/pgv", "constantin2021/pgv", (1.889, 25.10), (-0.5935, 0.6024, 0.7721), []),
    ],
)
def test_independently_computed_differences(cli, a, b, overlap, statistics, crossings):
    found = cli("diff", a, b, "--json").json
    assert found["overlap"] == approx(overlap, rel=3e-4)
    assert (found["mean"], found["rms"], found["max_abs"]) == approx(statistics, abs=1e-4)
    assert found["crossings"] == approx(crossings, abs=0.01)


def test_closed_forms_match_sampling_for_every_kind_of_curve(atlas):
    ids = ["wald1999/pga", "caprio2015/pga", "oliveti2022/pga", "trifunac1976/pga-parabolic", "msk1964/pga-bands"]
    table = atlas.pairwise([*ids, "gallahue2023/pga-inverse", "faenza2010/pga"])
    assert len(table) == 21
    for pair in table.itertuples():
        motion = np.geomspace(pair.overlap_low, pair.overlap_high, 100_000)
        gap = atlas[pair.a].intensity(motion, outside="allow") - atlas[pair.b].intensity(motion, outside="allow")
        assert (pair.mean, pair.rms, pair.max_abs) == approx(
            (gap.mean(), np.sqrt(np.mean(gap**2)), abs(gap).max()), abs=3e-4
        )
        assert pair.crossings == approx(tuple(motion[1:][np.diff(gap > 0)]), rel=1e-3)


def test_motion_ratios_and_sigmas(atlas):
    found = atlas.diff("tselentis2008/pga", "constantin2021/pga")
    expected = {degree: 10 ** ((degree + 0.946) / 3.563 - (degree - 0.169) / 3.51) for degree in range(5, 9)}
    assert found.motion_ratios == approx(expected)
    # Tselentis's σ is inflated by its weights, so only Constantin's is divided by.
    assert [each["rms_over_sigma"] for each in found.against_sigma] == approx([1.0118 / 0.34], abs=1e-3)


def test_no_overlap_is_not_zero(draft):
    atlas = gmice_atlas.load(draft(DRAFT.replace("IV-VIII", "I-III")))
    found = atlas.diff("draft/pga", "tselentis2008/pga")
    assert (found.status, found.overlap, found.mean, found.rms) == ("no overlap", None, None, None)


def test_a_curve_against_itself_never_crosses(atlas):
    found = atlas.diff("oliveti2022/pga", "oliveti2022/pga")
    assert (found.max_abs, found.crossings) == (0, [])


@pytest.mark.parametrize(
    ("a", "b", "caveat"),
    [
        ("wald1999/pga", "faenza2010/pga", "MMI and MCS, compared degree for degree"),
        ("tselentis2008/pga", "gbt2020/pga", "different components"),
        ("tselentis2008/pga-mr", "gallahue2023/pga-mr", "different distance measures"),
        ("trifunac1976/pga", "wald1999/pga", "least-squares fit used against its direction"),
        ("unread/pga", "wald1999/pga", "compared over III–IX"),
        ("recalled/pga", "wald1999/pga", "unverified"),
    ],
)
def test_caveats(cli, wanted, a, b, caveat):
    scenario = ["--set", "M=6", "--set", "R=20"] if "-mr" in a else []
    assert caveat in " ".join(cli("diff", a, b, *scenario, "--json").json["caveats"])


def test_other_scales_and_measures_are_never_differenced(cli, atlas):
    assert cli("diff", "wu2003/pgv", "wald1999/pgv").refuses("never differenced")
    assert cli("diff", "wald1999/pga", "wald1999/pgv").refuses("mixed measures")
    table = atlas.pairwise(["wu2003/pgv", "midorikawa1999/pgv", "wald1999/pgv"])
    assert set(table["status"]) == {"different scales"}
    assert table.filter(regex="mean|rms|motion_ratio").isna().all(axis=None)


def test_every_field_of_a_difference(world):
    found = world.atlas.diff("beta2000/pga", "gamma2010/pga")
    assert (found.a, found.b, found.unit, found.status) == ("beta2000/pga", "gamma2010/pga", "cm/s2", "compared")
    assert (*found.overlap, found.max_at, *found.crossings) == approx((10, 10**2.75, 10**2.75, 10**1.5))
    assert found.against_sigma[0]["sigma"] == "0.2 in log10 motion (misfit of bin means)"


def test_components_and_distances_get_a_caveat_only_where_they_differ(atlas):
    def caveats(a, b, **scenario):
        return [text for text in atlas.diff(a, b, **scenario).caveats if "different" in text]

    assert caveats("trifunac1976/pga", "wald1999/pga", component="vertical") == [
        "different components: vertical; horizontal"
    ]
    assert caveats("tselentis2008/pga-mr", "worden2012/pga-mr", M=6, Repi=20, depth=10) == []
    assert caveats("tselentis2008/pga-mr", "tselentis2008/pga", M=6, R=20) == []
    assert caveats("tselentis2008/pga-mr", "tselentis2008/pga-mr", M=6, R=20) == []
