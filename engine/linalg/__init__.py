"""Matrix products and factorizations, through SciPy's BLAS."""
