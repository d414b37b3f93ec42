"""The fast path: kriging a grid under a planar covariance."""
