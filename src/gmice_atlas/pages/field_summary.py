"""A simulated field's assumptions and residuals, for the command line and the site alike."""

from gmice_atlas.analysis.observed.field import Rupture, Simulation
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.pages.blocks import Table
from gmice_atlas.wording import paragraph, say


def assumptions(rupture: Rupture, amplitude: float, sentence_key: str, own_depth: bool) -> list[str]:
    """`sentence_key` names the sentence on how the amplitude A was set."""
    if own_depth:
        depth = say("fields.depth_given", C=rupture.C)
    else:
        key = "fields.depth_published" if rupture.model.C_stated else "fields.depth_assumed"
        depth = paragraph(say(key, C=rupture.C), rupture.model.note)
    return [
        say("fields.fault", length=rupture.length, magnitude=rupture.magnitude),
        depth,
        say(sentence_key, A=significant(amplitude)),
    ]


def amplitude_key(simulation: Simulation) -> str:
    """The name of the sentence on how A was set."""
    return "fields.amplitude_calibrated" if simulation.calibrated else "fields.amplitude_given"


def field_tables(simulation: Simulation) -> list[Table]:
    """The statistics of the residuals in degrees, and any corrections for the ground."""
    cases = {
        "Line source": simulation.before,
        "Line source, corrected for ground": simulation.after,
        "Point-source law": simulation.point_source,
    }
    rows = [
        [name, str(each.n), *(fixed(value, 3) for value in (each.mean, each.sd, each.min, each.max))]
        for name, each in cases.items()
        if each
    ]
    tables = [
        Table(["Observed − calculated", "n", "Mean", "SD", "Minimum", "Maximum"], rows, say("fields.residual_table"))
    ]
    if simulation.corrections:
        rows = [
            [name, f"{row['n']:g}", fixed(row["correction"], 3), fixed(row["sd"], 3)]
            for name, row in simulation.corrections.items()
        ]
        tables.append(Table(["Category", "n", "Correction", "SD"], rows, say("fields.correction_table")))
    return tables
