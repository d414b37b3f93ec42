"""One file for each algorithm: its whole task, and its Python function."""
