"""Choosing among secondaries: correlations, redundancy, ranking and grouping."""
