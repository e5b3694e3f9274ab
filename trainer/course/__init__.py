"""Learning: the order of the lessons, each trainee's progress, and the debrief after a run."""
