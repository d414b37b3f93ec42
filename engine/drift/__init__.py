"""The mean of a model: terms of the secondaries and the place, and moving-window trends."""
