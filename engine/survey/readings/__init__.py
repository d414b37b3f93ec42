"""A table of readings as one value a well: names, substances, units, dates and depths."""
