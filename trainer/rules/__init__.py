"""Who did right: a module for each subject. Where one act breaks several rules, the one declared first is named."""

from trainer.rules.duties import RULES, Rule, rulebook, score
from trainer.rules.judge import Judge

__all__ = ["RULES", "Judge", "Rule", "rulebook", "score"]
