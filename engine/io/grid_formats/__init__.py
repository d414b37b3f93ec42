"""Grids of subsurface and geophysical software, which GDAL misreads or does not know."""
