"""The `trainer` command."""

from __future__ import annotations

import io
import json
import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path

import click

from trainer.cli import listings
from trainer.game import library
from trainer.game.report import Report
from trainer.game.runner import MAX_FAULTS, choose_seat, play
from trainer.game.script import DUTIES, RECORDED, Duties, write_script
from trainer.line.document import read_text
from trainer.line.fields import parse_time
from trainer.line.names import UserError
from trainer.text import LANGUAGES, Text, system_language

FINE, FAILED, UNUSABLE = 0, 1, 2

seat_option = click.option("--seat", metavar="PLACE/ROLE", help="The seat to take, such as Berga/signalman.")
seed_option = click.option("--seed", type=int, default=0, metavar="N", help="The same seed gives the same day.")
faults_option = click.option("--faults", type=int, default=0, metavar="N", help="Add N faults, drawn from the seed.")
duties_option = click.option(
    "--duties",
    type=click.Choice(DUTIES, case_sensitive=False),
    help="The core duties, with colleagues to see to the rest, or the full rulebook.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def speaks(command: Callable[..., int]) -> Callable[..., None]:
    """Give a command its language, and turn its result or its complaint into an exit status."""

    @click.option(
        "--lang", type=click.Choice(LANGUAGES, case_sensitive=False), help="By default, the system's language."
    )
    @wraps(command)
    def spoken(lang: str | None, **options: object) -> None:
        lang = lang or click.get_current_context().find_root().params.get("lang") or system_language()
        try:
            status = command(lang=lang, **options)
        except UserError as error:
            click.echo(error.say(lang), err=True)
            status = UNUSABLE
        if status != FINE:
            sys.exit(status)

    return spoken


def _need_terminal() -> None:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise UserError(Text("problem.no-terminal"))


def _check_recording(path: Path) -> None:
    """Before the run, and so that nothing but an earlier recording is ever written over."""
    if not path.parent.is_dir() or path.is_dir():
        raise UserError(Text("problem.no-folder", {"file": str(path)}))
    if path.is_file() and path.stat().st_size and not read_text(path).startswith(RECORDED):
        raise UserError(Text("problem.would-overwrite", {"file": str(path)}))


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="tagvag")
@speaks
def trainer(lang: str) -> int:
    """Tågväg: work a Swedish railway of the 1910s, and be judged by its rulebook.

    With no command, the menu opens. TARGET is a lesson, a drill or a network, by id or path.
    """
    if click.get_current_context().invoked_subcommand is None:
        _need_terminal()
        from trainer.tui import open_menu

        open_menu(lang)
    return FINE


@trainer.command("play")
@click.argument("target")
@seat_option
@seed_option
@faults_option
@duties_option
@speaks
def play_command(target: str, seat: str | None, seed: int, faults: int, duties: Duties | None, lang: str) -> int:
    """Play a lesson, a drill or a network in the terminal."""
    scenario = library.load(target)
    chosen = choose_seat(scenario, seat)
    if not 0 <= faults <= MAX_FAULTS:
        raise UserError(Text("problem.out-of-range", {"key": "faults", "value": faults, "low": 0, "high": MAX_FAULTS}))
    _need_terminal()
    from trainer.tui import open_game

    open_game(scenario, chosen, seed, lang, faults, duties)
    return FINE


@trainer.command("run")
@click.argument("target")
@click.option(
    "--script", type=click.Path(path_type=Path, readable=False), metavar="FILE", help="Play the seat from this script."
)
@click.option("--auto", is_flag=True, help="Give every seat to computer staff.")
@click.option(
    "--example", type=click.Choice(["keeps", "breaks"], case_sensitive=False), help="Play a drill's own example."
)
@seat_option
@seed_option
@faults_option
@duties_option
@click.option("--until", metavar="HH:MM", help="Stop at this time.")
@click.option(
    "--record",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="Write the seat's commands as a script.",
)
@json_option
@speaks
def run_command(
    target: str,
    script: Path | None,
    auto: bool,
    example: str | None,
    seat: str | None,
    seed: int,
    faults: int,
    duties: Duties | None,
    until: str | None,
    record: Path | None,
    as_json: bool,
    lang: str,
) -> int:
    """Run with no screen, and print the report."""
    end = None if until is None else parse_time(until)
    if until is not None and end is None:
        raise UserError(Text("problem.want-time", {"key": "--until", "value": until}))
    scenario, text = library.load(target), read_text(script) if script else None
    if record:
        _check_recording(record)
    game = play(
        scenario,
        script=text,
        file=str(script),
        auto=auto,
        example=example,
        seat=seat,
        seed=seed,
        faults=faults,
        duties=duties,
        until=end,
    )
    report = Report(game).as_dict(lang)
    click.echo(json.dumps(report, indent=2) if as_json else listings.summary(game, report, lang))
    if record:
        try:
            record.write_text(write_script(game.progress.given, game.world.state.full), encoding="utf-8")
        except OSError as error:
            raise UserError(Text("problem.unwritable", {"file": str(record), "cause": error.strerror})) from None
    return FINE if report["passed"] else FAILED


@trainer.command("list")
@json_option
@speaks
def list_command(as_json: bool, lang: str) -> int:
    """List the lessons and the networks."""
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
    if rule and not as_json and (point := listings.unjudged_point(rule)):
        click.echo(listings.unjudged_text(point, lang))
        return FINE
    chosen = listings.chosen_rules(rule)
    if as_json:
        click.echo(json.dumps([listings.rule_data(each, lang) for each in chosen], indent=2))
    else:
        click.echo(listings.rule_text(chosen[0], lang) if rule else listings.rulebook_text(chosen, lang))
    return FINE


@trainer.command("check")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@seat_option
@speaks
def check_command(files: tuple[str, ...], seat: str | None, lang: str) -> int:
    """Check networks, lessons and scripts.

    A script is checked in full against the lesson or network named before it.
    """
    from trainer.cli.check import check_files

    return check_files(files, seat, lang)


def main() -> None:
    # A console that cannot show å or § should still show the rest.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    trainer(prog_name="trainer")
