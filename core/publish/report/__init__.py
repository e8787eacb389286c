"""The report, and the print layouts that go with it."""
