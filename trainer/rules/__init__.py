"""The judge, and the duties grouped by subject."""

from importlib import import_module

from trainer.rules.duties import RULES, Rule, rulebook, score
from trainer.rules.judge import Judge

# Where one mistake breaks several rules, the one that is declared first is named, and a further duty before a core one.
_SUBJECTS = (
    "signals restoring points inspection through_trains sections reporting dispatch orders failed_signals bridges"
)
_FURTHER = "double_track line_block wires places stuck_signals lamps points orders shunting public stops traction roads"
for _subject in [*_SUBJECTS.split(), *(f"full.{name}" for name in _FURTHER.split())]:
    import_module(f"trainer.rules.{_subject}")

__all__ = ["RULES", "Judge", "Rule", "rulebook", "score"]
