"""From factors of safety to hazard."""
