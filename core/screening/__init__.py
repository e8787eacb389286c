"""From a scenario through tiles to a result folder."""
