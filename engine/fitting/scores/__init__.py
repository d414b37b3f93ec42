"""Gaussian anamorphosis: a survey as scores, with their correlations."""
