"""Richards' equation in a section, and the slips through a storm."""
