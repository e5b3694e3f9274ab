"""Every command, each declared once. Parsing, completion, menus and the reference all come from the declarations."""

from trainer.world.commands import apparatus, bridge, hand_signals, looking, orders, reporting, speech, walking
from trainer.world.commands.declare import COMMANDS

__all__ = ["COMMANDS", "apparatus", "bridge", "hand_signals", "looking", "orders", "reporting", "speech", "walking"]
