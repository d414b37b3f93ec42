"""Scores, the fit, its validation, and the model file."""
