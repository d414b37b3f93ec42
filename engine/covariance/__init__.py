"""Covariance terms, their parameters, and their sums and products."""
