"""From a scenario's [evaporation] to the demand in each interval of its rain."""
