"""One thin algorithm a file: parameters in, one job, outputs back."""
