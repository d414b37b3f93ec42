"""Kriging systems, their solvers, and the posterior that every prediction comes from."""
