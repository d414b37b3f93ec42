"""The plugin class and the dock panel."""
