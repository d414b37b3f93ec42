"""The manual as pages for a browser, from the Markdown under docs/. It needs no library."""
