"""Steady seepage, with its flow net and its forces."""
