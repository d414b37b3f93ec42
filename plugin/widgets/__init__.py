"""What the panel shows. Each widget draws the session, and hands it the choices made."""
