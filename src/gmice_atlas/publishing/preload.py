"""Imported by the fork server alone, so that every worker starts with the libraries loaded."""

import atexit
import gc
import os

from gmice_atlas.figures import export, heatmap  # noqa: F401

gc.freeze()
# Tearing these libraries down would hold the build's output pipes open for nothing.
atexit.register(os._exit, 0)
