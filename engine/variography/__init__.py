"""Variograms: their text, and their experimental points."""
