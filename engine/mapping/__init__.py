"""A model over a grid: patches, tiles and products."""
