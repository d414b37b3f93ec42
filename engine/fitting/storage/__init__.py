"""The model file, and taking up a stored model."""
