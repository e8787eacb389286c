"""A vertical section: its water, steady or through a storm, and its slips."""
