"""From a survey to a fitted model."""
