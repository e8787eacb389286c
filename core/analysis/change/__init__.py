"""Two results side by side: before and after a change to the ground, or to any other input."""
