"""Variograms, likelihood, kriging systems and moving windows: arrays in, arrays out."""
