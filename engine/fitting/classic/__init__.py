"""The classic fit. It is frozen: its answers stay the same from release to release."""
