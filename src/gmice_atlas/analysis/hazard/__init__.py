"""Hazard curves of motion, carried into intensity by each relation."""
