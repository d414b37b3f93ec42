"""Ways to solve simple kriging: from all the wells at once, or from those nearby."""
