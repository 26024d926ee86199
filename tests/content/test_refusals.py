"""A wrong comparison file gets its line, cause and mend."""

import pytest
from conftest import write
from world import SCALED, source

from gmice_atlas import AtlasError
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project

ONE = "relations: [alpha1990/pga]\n"
EVENT = "fields:\n  - title: Quake\n    lat: 0\n    lon: 0\n    strike: 0\n    magnitude: "
SCORE = "scores:\n  - title: Mine\n"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", 1, "the comparison is empty. Add relations, select, panels, scores or fields."),
        ("panels:\n  - title: None\n", 3, "the panel has no relations. Add `relations` or `select`."),
        (
            f"sigma: alpha1990/pga\npanels:\n  - {ONE}",
            2,
            "'sigma' belongs to no panel. Move it beside the relations that it is for.",
        ),
        (
            "relations:\n  - alpha1990/pga\n  - alpha1990/pga\n",
            4,
            "alpha1990/pga is listed twice. Remove one, or give each its own `set`.",
        ),
        (
            "relations:\n  - alpha1990/pga\n  - beta2000/pgv\n",
            4,
            "mixed measures: alpha1990/pga is PGA, beta2000/pgv is PGV. Compare relations of one measure.",
        ),
        (
            "relations:\n  - beta2000/pgv\n  - wu2003/pgv\n",
            4,
            "mixed scales: beta2000/pgv is MCS, wu2003/pgv is Taiwan. These degrees do not correspond; give each scale its own panel.",
        ),
        (
            "relations:\n  - {id: alpha1990/pga, set: {M: 6}}\n",
            3,
            "'M' is not a parameter of alpha1990/pga. Leave it out.",
        ),
        (
            f"{ONE}select: {{measure: PGV}}\n",
            3,
            "mixed measures: alpha1990/pga is PGA, the query is for PGV. Give each measure its own panel.",
        ),
        ("select:\n  measure: PGA\n  exclude: alpha1999\n", 4, "unknown source 'alpha1999'. Did you mean 'alpha1990'?"),
        (
            "select: {measure: PGA, region: Atlantis}\n",
            2,
            "the query matches no relation. Widen it; `gmice-atlas list` shows what there is.",
        ),
        (
            f"{ONE}reference: alpha1990/pgv\n",
            3,
            "'alpha1990/pgv' is not a curve of this panel. Did you mean 'alpha1990/pga'?",
        ),
        (f"{ONE}highlight: alpha1999\n", 3, "unknown source 'alpha1999'. Did you mean 'alpha1990'?"),
        (
            "relations: [gamma2010/pga]\nsigma: gamma2010/pga\n",
            3,
            "gamma2010/pga states no sigma. Remove it from this list.",
        ),
        (f"{ONE}means: beta2000/pga\n", 3, "beta2000/pga has no means of PGA. Name a relation that has."),
        (f"{ONE}views: [scenarios]\n", 3, "the scenarios view needs a grid. Add one, like {M: [5, 7]}."),
        (f"{ONE}views: [ratio]\n", 3, "the ratio view needs a PGA and then a PGV panel. Give those two."),
        (f"{ONE}grid: {{sight: [1]}}\n", 3, "'sight' is not a parameter of any relation."),
        (
            "relations: [scaled/pga, trifunac1976/pga]\nscenario: {M: 6}\ngrid:\n  site: [0]\n",
            5,
            "site=0 is rock for scaled/pga but soft for trifunac1976/pga.",
        ),
        (SCORE, 3, "a score needs one set of observations. Give either files or means."),
        (f"{SCORE}    means: beta2000/pga\n", 4, "beta2000/pga has no means. Name a relation that has."),
        (
            f"{SCORE}    files: none.csv\n",
            4,
            "there is no file or folder 'none.csv'. Give its path from the project's folder.",
        ),
        (
            f"{SCORE}    files: t.csv\n    relations: wu2003/pgv\n",
            3,
            "wu2003/pgv gives Taiwan degrees, which are never differenced against other scales. If the observations are in Taiwan, give that as their scale.",
        ),
        (
            f"{SCORE}    files: pgd.csv\n    scale: Taiwan\n",
            3,
            "no relation applies to these data: gngts2018-p319/pgd: its",
        ),
        (f"{EVENT}11\n", 7, "magnitude cannot be 11. Give 0 to 10."),
        (
            f"{EVENT}6\n    model: alpha1990\n",
            3,
            "the source 'alpha1990' has no field model. Choose from: kouskouna1996.",
        ),
        (f"{EVENT}6\n    relations: alpha1999/pga\n", 8, "unknown relation 'alpha1999/pga'."),
        (
            f"{EVENT}6\n    relations: beta2000/pgv\n",
            3,
            "the field is one of PGA, and beta2000/pgv is for PGV. Choose a PGA relation.",
        ),
        (f"{EVENT}6\n    relations: kma/pga-bands\n", 3, "kma/pga-bands is a table of bands. Choose an equation."),
        (
            f"{EVENT}6\n    files: one.csv\n",
            3,
            "there are 1 usable felt reports. Give at least two, with their positions.",
        ),
        (
            f"{EVENT}6\n    files: t.csv\n    relations: flat/pga\n",
            3,
            "no A makes the mean residual of flat/pga zero. Give A, or another relation.",
        ),
        (
            f"{EVENT}6\n    files: t.csv\n    category: ground\n",
            3,
            "it is not known which of '1+peat' is softest. Use 1, 2, 3, 4.",
        ),
        (
            f"{EVENT}6\n    files: t.csv\n    category: soil\n    corrections: published\n",
            3,
            "no correction is published for 'peat'. Choose from: 1, 2, 3, 4.",
        ),
    ],
)
def test_refusal(approve, world, text, line, message):
    world.add(scaled=SCALED, flat=source("Flat", "I = 2 - 1/PGA"))
    write(world.folder / "t.csv", "lat,lon,I,PGA (g),ground,soil\n0.1,0,7,0.2,1+peat,peat\n0.2,0,6,0.1,1,peat\n")
    write(world.folder / "pgd.csv", "I,PGD (cm)\n5,1\n")
    write(world.folder / "one.csv", "lat,lon,I\n0.1,0,7\n")
    path = write(world.folder / "comparisons/mine.yaml", f"title: Wrong\n{text}")
    with pytest.raises(AtlasError) as error:
        Site(Project(world.folder), ["html"], None)
    approve(error.value)
    assert str(error.value).startswith(f"{path}:{line}: {message}")


def test_an_unknown_measure_of_a_query_is_refused_at_its_line(world):
    write(world.folder / "comparisons/mine.yaml", "title: Wrong\nselect:\n  region: Nowhere\n  measure: PGX\n")
    with pytest.raises(AtlasError, match="mine.yaml:4: unknown measure 'PGX'"):
        Site(Project(world.folder), ["html"], None)
