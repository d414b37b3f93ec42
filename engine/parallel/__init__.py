"""Runs the pieces of a job on other cores, or on an executor."""
