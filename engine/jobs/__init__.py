"""Whole tasks, from inputs to result objects and files."""
