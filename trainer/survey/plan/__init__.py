"""What the planner made of a line: drawn, tabled, and written out for editing."""
