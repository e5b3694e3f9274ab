"""`trainer import`: a network from an XPLN timetable."""

from __future__ import annotations

import os
from pathlib import Path

import click

from trainer.cli.options import FINE, speaks, tell
from trainer.game.storage import check_folder, write_whole
from trainer.line.document import read_text
from trainer.line.names import UserError
from trainer.text import Text, say

_PATH = click.Path(path_type=Path, readable=False)


@click.command("import")
@click.argument("file", type=_PATH)
@click.option("-o", "--output", type=_PATH, required=True, metavar="NETWORK.yaml", help="The network to write.")
@speaks
def import_command(file: Path, output: Path, lang: str) -> int:
    """Make a network from an XPLN timetable (.ods or .xlsx).

    What had to be mended is listed with its sheet and row. An earlier import is written over, unless it was edited.
    """
    from trainer.survey.xpln import import_timetable

    _check_target(output)
    text, network, warnings = import_timetable(file, lang)
    for warning in warnings:
        tell(warning.say(lang), err=True)
    write_whole(output, text.encode())
    tell(say(lang, "xpln.written", file=str(output), places=len(network.places), trains=len(network.trains)))
    typed = f'"{output}"' if " " in str(output) else str(output)
    if network.warnings:
        tell(say(lang, "xpln.tight", file=typed))
    tell(say(lang, "xpln.next", file=typed))
    return FINE


def _check_target(path: Path) -> None:
    from trainer.survey.xpln import is_untouched

    check_folder(path)
    if not os.path.isfile(path) or not os.path.getsize(path):
        return
    try:
        replaceable = is_untouched(read_text(path))
    except UserError:
        replaceable = False
    if not replaceable:
        raise UserError(Text("xpln.not-over-this", {"file": str(path)}))
