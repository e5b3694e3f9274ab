"""Every command, each declared once. Parsing, completion, menus and the reference all come from the declarations."""

from trainer.world.commands import (
    apparatus,
    block_fields,
    bridge,
    hand_signals,
    lamps,
    looking,
    orders,
    public,
    reporting,
    road,
    shunting,
    speech,
    traction,
    trouble,
    walking,
)
from trainer.world.commands.declare import COMMANDS

__all__ = [
    "COMMANDS",
    "apparatus",
    "block_fields",
    "bridge",
    "hand_signals",
    "lamps",
    "looking",
    "orders",
    "public",
    "reporting",
    "road",
    "shunting",
    "speech",
    "traction",
    "trouble",
    "walking",
]
