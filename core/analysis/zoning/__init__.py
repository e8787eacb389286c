"""High, medium and low ground: where slides start, joined with where debris goes."""
