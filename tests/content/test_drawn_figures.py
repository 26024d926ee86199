"""What a reader sees in a drawn figure, against the numbers of tests/world.py. Other tests stop at a chart's data."""

import numpy as np
import pytest
from pytest import approx
from world import ALPHA, BANDED, BETA, GAMMA, figure

from gmice_atlas.figures.drawing.draw import draw_chart
from gmice_atlas.figures.drawing.heatmap import draw_heat_map


def texts(labels):
    return [label.get_text() for label in labels]


def test_a_cell_of_the_heat_map_is_its_row_minus_its_column(world):
    ax, key = draw_heat_map(figure(world.page(relations=[ALPHA, BETA, GAMMA]), "heatmap").chart).axes
    rows = dict(zip(ax.get_yticks(), texts(ax.get_yticklabels()), strict=True))
    columns = dict(zip(ax.get_xticks(), texts(ax.get_xticklabels()), strict=True))
    assert list(rows.values()) == ["Alpha [1]", "Beta [2]", "Gamma [3]"]
    cells = {(rows[y], columns[x]): text.get_text() for text in ax.texts for x, y in [text.get_position()]}
    assert (cells["Alpha [1]", "3"], cells["Gamma [3]", "1"], cells["Beta [2]", "1"][:4]) == ("−1.00", "+1.00", "+0.6")
    assert key.get_ylabel() == "Row minus column (degrees)"
    # Alpha is below Gamma, which is blue; the reverse is red.
    mesh = ax.collections[0]
    colours = mesh.to_rgba(mesh.get_array())
    assert colours[0, 2, 2] > colours[0, 2, 0] and colours[2, 0, 0] > colours[2, 0, 2]


@pytest.mark.parametrize("across", ["x", "y"])
def test_each_axis_of_an_overlay_is_named_for_what_runs_along_it(world, across):
    (ax,) = draw_chart(figure(world.page(relations=[ALPHA], intensity_axis=across), "overlay").chart).axes
    turn = slice(None, None, 1 if across == "x" else -1)
    intensity, motion = (ax.xaxis, ax.yaxis)[turn]
    degrees, motions = ax.lines[0].get_data()[turn]
    assert (intensity.get_label_text(), intensity.get_scale()) == ("Intensity (MMI)", "linear")
    assert (motion.get_label_text(), motion.get_scale()) == ("PGA (cm/s²)", "log")
    assert np.array(degrees) == approx(3 * np.log10(motions), nan_ok=True, rel=1e-5)
    assert dict(zip(texts(intensity.get_ticklabels()), intensity.get_ticklocs(), strict=True))["VI"] == 6
    assert dict(zip(texts(motion.get_ticklabels()), motion.get_ticklocs(), strict=True))["100"] == 100


def test_a_difference_is_drawn_with_the_sign_of_its_name(world):
    (ax,) = draw_chart(figure(world.page(relations=[ALPHA, BETA]), "differences").chart).axes
    (line,) = [line for line in ax.lines if line.get_label() == "Alpha − Beta"]
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("PGA (cm/s²)", "Difference (degrees)")
    assert np.array(line.get_ydata()) == approx(np.log10(line.get_xdata()) - 2.5, abs=1e-5)


def test_small_multiples_name_their_axes_once_and_number_only_the_outer_ones(world):
    chart = figure(world.page(relations=[ALPHA, BETA, *world.add(banded=BANDED)]), "differences").chart
    drawn = draw_chart(chart)
    assert {text.get_text(): text.get_rotation() for text in drawn.texts} == {
        "PGA (cm/s²)": 0,
        "Difference (degrees)": 90,
    }
    assert [bool(ax.get_yticklabels()) for ax in drawn.axes] == [True, False, False]
    assert not any(ax.get_xlabel() or ax.get_ylabel() for ax in drawn.axes)
