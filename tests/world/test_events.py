"""An event that `events.py` does not know is told to nobody, and a save that holds it will not open."""

import ast
from pathlib import Path

from trainer import world
from trainer.world.events import AUDIENCE


def test_someone_is_named_to_notice_every_event():
    trees = [ast.parse(path.read_text(encoding="utf-8")) for path in Path(world.__file__).parent.rglob("*.py")]
    calls = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call))
    told = [call.args[0] for call in calls if getattr(call.func, "attr", "") in ("act", "emit")]
    kinds = [kind for each in told for kind in ((each.body, each.orelse) if isinstance(each, ast.IfExp) else (each,))]
    assert {kind.value for kind in kinds if isinstance(kind, ast.Constant)} - AUDIENCE.keys() == set()
