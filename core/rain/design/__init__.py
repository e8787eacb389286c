"""Design storms, and the relations of depth, duration and frequency that give them."""
