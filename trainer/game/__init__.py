"""One run: a scenario with its world, judge, computer staff and seats."""
