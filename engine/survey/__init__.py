"""Wells and rasters cleaned into one survey, and its tiles."""
