"""Files in and out: rasters, tables and the model file."""
