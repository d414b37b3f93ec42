"""What a fit says of its secondaries and its variogram."""
