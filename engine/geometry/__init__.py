"""Places: sites, grids, fault traces, orderings and folds."""
