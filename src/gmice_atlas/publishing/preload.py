"""Imported by the fork server alone, so that every worker starts with the libraries loaded."""

import atexit
import gc
import os
import sys

# Collections would find nothing among what the imports make.
gc.disable()
# seaborn does without SciPy, which a heat map does not need and which takes most of a second to load.
sys.modules["scipy"] = None  # type: ignore[assignment]

from gmice_atlas.figures.drawing import export, heatmap  # noqa: E402, F401

del sys.modules["scipy"]
gc.freeze()
gc.enable()
# Tearing these libraries down would hold the build's output pipes open for nothing.
atexit.register(os._exit, 0)
