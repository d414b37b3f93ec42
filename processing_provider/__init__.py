"""The Processing provider. NumPy and SciPy are imported on first use, so QGIS starts fast."""
