"""Water and stability in independent soil columns: arrays in, arrays out."""
