"""Pictures of a section."""
