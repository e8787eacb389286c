"""What a warning writes: its data, its map, a bulletin and a CAP message."""
