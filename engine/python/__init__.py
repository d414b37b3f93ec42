"""What the Python functions share: arguments in, one job run, results out."""
