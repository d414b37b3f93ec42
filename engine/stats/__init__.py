"""Transforms, declustering, correlation, merging and selection: arrays in, arrays out."""
