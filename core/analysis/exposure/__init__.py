"""Buildings, roads and districts, and what threatens them."""
