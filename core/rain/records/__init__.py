"""From the table in a gauge's file to its rain: the general reader. `patterns` reads a storm's curve."""
