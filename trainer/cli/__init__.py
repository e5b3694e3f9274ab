"""The `trainer` command."""

from __future__ import annotations

import errno
import gc
import json
import os
from importlib import import_module
from pathlib import Path

import click

from trainer.cli.options import (
    FINE,
    UNUSABLE,
    check_markup_target,
    duties_option,
    faults_option,
    file_option,
    has_terminal,
    hurry_to_the_screen,
    json_option,
    resume,
    seat_option,
    seed_option,
    speaks,
    tell,
    trainee_option,
)
from trainer.cli.panel_options import check_seated, chosen_panel, panel_options
from trainer.game import library
from trainer.game.storage import saves_folder, write_whole
from trainer.game.terms import Duties
from trainer.line.names import UserError
from trainer.text import Text, say, system_language
from trainer.text.lookalikes import fit_output

# The commands that have modules of their own. Each is imported only when it is asked for.
ELSEWHERE = {
    "audit": "auditing.audit_command",
    "host": "together.host_command",
    "import": "importing.import_command",
    "join": "together.join_command",
    "panel": "panel.panel_group",
    "plan": "auditing.plan_command",
    "run": "run.run_command",
    "verify": "proving.verify_command",
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted({*self.commands, *ELSEWHERE})

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.commands:
            # For a name that is mistyped, all are needed to suggest from.
            for name in [cmd_name] if cmd_name in ELSEWHERE else ELSEWHERE:
                module, _, command = ELSEWHERE[name].partition(".")
                self.add_command(getattr(import_module(f"{__name__}.{module}"), command))
        return self.commands.get(cmd_name)


@click.group(cls=Commands, invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="tagvag")
@trainee_option
@speaks
def trainer(trainee: str | None, lang: str) -> int:
    """Tågväg: work a Swedish railway of the 1910s, and be judged by its rulebook.

    With no command, the menu opens. TARGET is a lesson, a drill, a network or a saved game, by id or path.
    """
    if click.get_current_context().invoked_subcommand is None:
        hurry_to_the_screen()
        from trainer.tui import open_screen

        open_screen(lang, trainee=trainee)
    return FINE


@trainer.command("play")
@click.argument("target")
@seat_option
@seed_option
@faults_option
@duties_option
@file_option("--record", "Write what you do as a script.")
@panel_options
@trainee_option
@speaks
def play_command(
    target: str,
    seat: str | None,
    seed: int | None,
    faults: int,
    duties: Duties | None,
    record: Path | None,
    panel_file: str | None,
    panel_ports: tuple[str, ...],
    trainee: str | None,
    lang: str,
) -> int:
    """Play a lesson, a drill or a network in the terminal, or continue a saved game."""
    from trainer.game.recording import check_recording
    from trainer.game.runner import check_faults, check_unchanged, choose_seat
    from trainer.game.saves.contents import Save

    found = library.open_target(target)
    chronicle = resume(found, lang) if isinstance(found, Save) else None
    scenario = found.scenario if isinstance(found, Save) else found
    chosen = choose_seat(scenario, seat) if seat is not None else None
    if panel := chosen_panel(panel_file, panel_ports, scenario.network):
        chosen = chosen if chosen or chronicle else choose_seat(scenario, panel.seat)
        check_seated(panel, chronicle.game.setup.seats if chronicle and not chosen else [chosen or ""])
    check_faults(faults)
    if chronicle:
        check_unchanged(chronicle.game, seed, faults, duties)
    if record:
        check_recording(record)
    hurry_to_the_screen()
    from trainer.tui import Continued, Fresh, open_screen

    first = Continued(found, chosen) if isinstance(found, Save) else Fresh(found, chosen, seed, faults, duties)
    open_screen(lang, first, trainee or click.get_current_context().find_root().params["trainee"], record, panel)
    return FINE


@trainer.command("debrief")
@click.argument("save")
@file_option("--html", "Write it as one page, fit to print, and open no screen.")
@speaks
def debrief_command(save: str, html: Path | None, lang: str) -> int:
    """Go through a saved game, finished or not: scores, findings, timeline, graph and register."""
    from trainer.cli import listings
    from trainer.course.debrief import Debrief
    from trainer.game.saves.contents import Save
    from trainer.game.saves.shelf import find_save

    if (path := Path(save) if os.path.exists(save) else find_save(save)) is None:
        raise UserError(Text("problem.no-save", {"name": save, "folder": str(saves_folder())}))
    found = Save(path)
    debrief = Debrief(resume(found, lang), lang, found.label.trainee, found.label.level)
    if html:
        from trainer.course.page import write_page

        check_markup_target(html)
        write_whole(html, write_page(debrief).encode())
        tell(say(lang, "report.written", file=str(html)))
    elif has_terminal():
        from trainer.tui import Continued, open_screen

        open_screen(lang, Continued(found, debrief=True))
    else:
        tell(listings.debrief_text(debrief))
    return FINE


@trainer.command("list")
@json_option
@speaks
def list_command(as_json: bool, lang: str) -> int:
    """List the lessons and the networks."""
    from trainer.cli import listings

    shelves = listings.shelves(lang)
    click.echo(json.dumps(shelves, indent=2) if as_json else listings.shelves_text(shelves, lang))
    return FINE


@trainer.command("rules")
@click.argument("rule", required=False, metavar="[ID]")
@json_option
@speaks
def rules_command(rule: str | None, as_json: bool, lang: str) -> int:
    """Show the rulebook, or one rule of it.

    A point that is not judged goes by its number, such as 45.2. JSON holds only the rules.
    """
    from trainer.cli import listings

    if rule and not as_json and (point := listings.unjudged_point(rule)):
        tell(listings.unjudged_text(point, lang))
        return FINE
    chosen = listings.chosen_rules(rule)
    if as_json:
        click.echo(json.dumps([listings.rule_data(each, lang) for each in chosen], indent=2))
    else:
        tell(listings.rule_text(chosen[0], lang) if rule else listings.rulebook_text(chosen, lang))
    return FINE


@trainer.command("check")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@seat_option
@speaks
def check_command(files: tuple[str, ...], seat: str | None, lang: str) -> int:
    """Check networks, lessons, scripts, panel files and saves, or folders of them.

    A script is checked in full against the lesson or network named before it. So is a panel file that names none.
    """
    from trainer.cli.check import check_files

    return check_files(files, seat, lang)


def main() -> None:
    fit_output(only_ascii=False)
    # A run makes few cycles, and what has been imported lives to the end. Searching either for garbage is time lost.
    gc.freeze()
    gc.set_threshold(20_000)
    try:
        trainer(prog_name="trainer")
    except OSError as error:
        if error.errno != errno.ENOSPC:
            raise
        # Every file of ours has its own message, so it is the output that has no room.
        tell(say(system_language(), "problem.no-room"), err=True)
        os._exit(UNUSABLE)  # an ordinary exit would try to write it again
    finally:
        gc.freeze()
