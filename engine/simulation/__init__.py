"""Random fields, conditioning, several primaries in order, and totals per polygon."""
