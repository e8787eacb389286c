"""Rain series and the gauge files they come from."""
