"""`trainer check`: every problem in every file. A lesson is tried by computer staff as well."""

from __future__ import annotations

import os
import re
from pathlib import Path

from trainer.cli.options import resume, tell
from trainer.cli.run import spelled_out
from trainer.game import library
from trainer.game.report import goals
from trainer.game.runner import choose_seat, play
from trainer.game.saves.contents import Save
from trainer.game.saves.records import looks_like_a_save
from trainer.game.scenario import Scenario
from trainer.game.script import check_alone, parse_script
from trainer.line.document import read_text
from trainer.line.names import UserError, find
from trainer.panel.file import is_panel, read_panel
from trainer.text import Text, say

_YAML_KEY = re.compile(r"^(places|network|trains|format|ports) *:", re.MULTILINE | re.IGNORECASE)


def check_files(files: tuple[str, ...], seat: str | None, lang: str) -> int:
    status = 0
    scenario: Scenario | None = None
    for file in spelled_out(files):
        try:
            if os.path.isdir(file) and not find(file, library.shipped()):
                raise UserError(Text("problem.nothing-to-check", {"file": file}))
            if not looks_like_a_save(Path(file)) and _is_script(Path(file)):
                text = read_text(Path(file))
                steps = (
                    len(parse_script(text, scenario.network, choose_seat(scenario, seat), file))
                    if scenario
                    else check_alone(text, file)
                )
                tell(
                    say(lang, "report.fine.script" if scenario else "report.fine.script-alone", file=file, lines=steps)
                )
            elif not looks_like_a_save(Path(file)) and is_panel(file):
                _check_panel(file, scenario, lang)
            else:
                scenario = None
                scenario = _check_target(file, lang)
        except UserError as error:
            tell(error.say(lang), err=True)
            status = 2
    return status


def _is_script(path: Path) -> bool:
    return path.suffix.lower() not in (".yaml", ".yml") and path.is_file() and not _YAML_KEY.search(read_text(path))


def _check_panel(file: str, scenario: Scenario | None, lang: str) -> None:
    """The network that it names comes first, so that a whole folder of networks and panels can be checked at once."""
    panel = read_panel(file, otherwise=scenario.network if scenario else None)
    against = panel.network or (scenario.id if scenario else "")
    sizes = {"inputs": len(panel.inputs), "outputs": len(panel.outputs)}
    tell(say(lang, "panel.fine" if against else "panel.fine-alone", file=file, seat=panel.seat, game=against, **sizes))


def _check_target(file: str, lang: str) -> Scenario:
    if isinstance(scenario := library.open_target(file), Save):
        game = resume(scenario, lang).game
        tell(say(lang, "report.fine.save", file=file, seat=game.setup.seats, time=game.now))
        return game.scenario
    network = scenario.network
    if scenario.kind != "network":
        game = play(scenario, auto=True)
        for goal in (goal for goal in goals(game, lang) if not goal["reached"]):
            tell(say(lang, "report.fine.unreached", file=file, text=goal["text"]), err=True)
    for warning in network.warnings:
        tell(warning.say(lang), err=True)
    sizes = {"places": len(network.places), "trains": len(network.trains)}
    tell(say(lang, f"report.fine.{scenario.kind}", file=file, seat=scenario.seat, **sizes))
    return scenario
