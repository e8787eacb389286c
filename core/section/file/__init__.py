"""What a section's file says, checked."""
