"""The commands, by the question that each answers, in the order in which a user comes to ask them."""

# The panel has these under Set up and Ask why.
FIRST_STEPS = {
    "Where might it slide?": ("screen", "run", "check", "column", "demo"),
    "What is in my files?": ("rain", "soil", "import"),
}
QUESTIONS = {
    "What is at risk?": ("exposure", "runout", "section"),
    "How much rain does it take?": ("threshold",),
    "What does the forecast mean?": ("warn",),
    "What about another storm?": ("compare", "compare_change", "compare_against", "events", "storm"),
    "Is the map any good?": ("score", "learn", "calibrate", "sensors", "calibrate_sensors", "depth", "probability"),
    "Hand it on": ("report", "export"),
}
