"""Points, levers, keys and signals, and the interlocking that ties them (B.F. § 08 pt 20–29).

Only what iron would prevent is refused here. The rest is for the rulebook.

`trainer verify` runs these commands and follows each question that they put to the state. They must therefore ask
about one lever or signal at a time, and never go through those that are over or clear (docs/proof.md).
"""

from trainer.world.commands.apparatus import levers, signals

__all__ = ["levers", "signals"]
