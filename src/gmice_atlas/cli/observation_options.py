"""Options and output that `score`, `fit` and `field` share."""

from pathlib import Path
from typing import Annotated

import typer

Files = Annotated[
    list[Path],
    typer.Argument(metavar="FILE...", help="Tables, station lists or felt reports; a folder for each earthquake."),
]
Unit = Annotated[str | None, typer.Option(help="Unit of a motion column whose name states none.")]
Within = Annotated[float, typer.Option(help="Pair an instrument with its nearest felt report within these km.")]
MeasureOption = Annotated[str | None, typer.Option("--measure", help="Default: PGA if the files hold it.")]
ScaleOption = Annotated[str | None, typer.Option("--scale", help="The scale of the observed intensities.")]
Each = Annotated[bool, typer.Option("--each", help="Each file is an earthquake of its own.")]
IntensityColumn = Annotated[str | None, typer.Option(metavar="NAME", help="The column of intensities.")]
Columns = Annotated[
    list[str] | None, typer.Option(metavar="NAME", help="The column of motion, or another like lat=Y. Repeatable.")
]
PairsFile = Annotated[Path | None, typer.Option("--pairs", metavar="OUT.csv", help="Write the pairs to this file.")]
Seed = Annotated[int, typer.Option(min=0, help="Seed of the bootstrap.")]


def print_dropped(dropped: dict[str, int]) -> None:
    for reason, count in dropped.items():
        print(f"Dropped {count} × {reason}.")
