"""Where results go, written whole or not at all."""
