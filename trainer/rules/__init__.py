"""The judge, and the duties grouped by subject."""

from importlib import import_module

from trainer.rules.duties import RULES, Rule, rulebook, score
from trainer.rules.judge import Judge

# Where one mistake breaks several rules, the one that is declared first is named.
_SUBJECTS = (
    "signals restoring points inspection through_trains sections reporting dispatch orders failed_signals bridges"
)
for _subject in _SUBJECTS.split():
    import_module(f"trainer.rules.{_subject}")

__all__ = ["RULES", "Judge", "Rule", "rulebook", "score"]
