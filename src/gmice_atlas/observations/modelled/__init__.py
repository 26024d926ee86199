"""Motions that other programs computed: hazard curves, hazard maps and fields."""
