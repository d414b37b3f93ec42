"""What the panel knows and does. Nothing here is a widget."""
