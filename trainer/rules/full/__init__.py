"""The duties beyond everyday working: the rest of the rulebook."""
