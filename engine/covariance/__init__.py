"""Covariance terms, and their sums and products."""
