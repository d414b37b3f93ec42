"""Variograms, kriging, trends and simulation: arrays in, arrays out."""
