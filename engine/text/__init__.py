"""Words for users: notes, wording, translation, and the look of pages."""
