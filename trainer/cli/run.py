"""`trainer run`: one target or many, with no screen."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import Path
from time import perf_counter
from typing import Any

import click
from msgspec import Struct

from trainer.cli.options import (
    FAILED,
    FINE,
    UNUSABLE,
    check_markup_target,
    duties_option,
    faults_option,
    file_option,
    json_option,
    resume,
    seat_option,
    seed_option,
    speaks,
    tell,
)
from trainer.cli.outcomes import Outcome, as_junit, table
from trainer.game import library
from trainer.game.recording import check_recording, recorded_with, write_recording
from trainer.game.report import Report
from trainer.game.runner import play
from trainer.game.saves.records import SUFFIX
from trainer.game.scenario import Scenario
from trainer.game.storage import check_folder, write_whole
from trainer.game.terms import Duties
from trainer.line.document import read_text
from trainer.line.fields import parse_time, plain
from trainer.line.names import UserError, find
from trainer.text import Text, say, worded

TARGETS = (".yaml", ".yml", SUFFIX)


class Plan(Struct, frozen=True):
    """The options that hold for every target."""

    script: Path | None
    auto: bool
    example: str | None
    seat: str | None
    seed: int | None
    faults: int
    duties: Duties | None
    until: str | None
    record: Path | None
    save: Path | None
    in_words: bool  # or else only the JSON is wanted


@click.command("run")
@click.argument("targets", nargs=-1, required=True, metavar="TARGET...")
@file_option("--script", "Play the seat from this script, or each target from the one of its name in this folder.")
@click.option("--auto", is_flag=True, help="Give every seat to computer staff.")
@click.option(
    "--example", type=click.Choice(["keeps", "breaks"], case_sensitive=False), help="Play a drill's own example."
)
@seat_option
@seed_option
@faults_option
@duties_option
@click.option("--until", metavar="HH:MM", help="Stop at this time.")
@file_option("--record", "Write the seat's commands as a script. With several targets, name a folder.")
@file_option("--save", "Save the game where it stops. With several targets, name a folder.")
@file_option("--junit", "Write the results as JUnit XML.")
@json_option
@speaks
def run_command(targets: tuple[str, ...], junit: Path | None, as_json: bool, lang: str, **options: Any) -> int:
    """Run with no screen, and print the report. A folder stands for the lessons, networks and saves in it."""
    plan, names = Plan(**options, in_words=bool(junit) or not as_json), list(spelled_out(targets))
    several = names != [targets[0]]
    if plan.until is not None and parse_time(plan.until) is None:
        raise UserError(Text("problem.want-time", {"key": "--until", "value": plan.until}))
    if (plan.script is not None) + plan.auto + (plan.example is not None) > 1:
        raise UserError(Text("problem.one-player"))
    _check_files(plan, junit, several)
    shown = _with_progress(names, lang) if several and sys.stderr.isatty() else names
    outcomes = [_run(name, stem, plan, lang) for name, stem in zip(shown, _stems(names), strict=True)]
    _print(outcomes, several, as_json, lang)
    if junit:
        write_whole(junit, as_junit(outcomes))
    return max(UNUSABLE if each.error else FINE if each.passed else FAILED for each in outcomes)


def _with_progress(names: list[str], lang: str) -> Iterator[str]:
    with click.progressbar(
        names,
        label=say(lang, "report.running"),
        file=sys.stderr,
        show_pos=True,
        item_show_func=lambda name: name and plain(Path(name).stem),
    ) as bar:
        yield from bar


def _check_files(plan: Plan, junit: Path | None, several: bool) -> None:
    """Before anything is run."""
    written = [os.path.abspath(path) for path in (plan.record, plan.save, junit) if path and not os.path.isdir(path)]
    # A script that is stopped early would be cut short by its own recording.
    written += [os.path.abspath(plan.script)] if plan.script and plan.until else []
    for path in (path for path in written if written.count(path) > 1 and not path.startswith("/dev/")):
        raise UserError(Text("problem.same-file", {"file": path}))
    for option, folder in (("--record", plan.record), ("--save", plan.save)):
        if several and folder and not os.path.isdir(folder):
            raise UserError(Text("problem.want-folder", {"option": option, "file": str(folder)}))
    if plan.script and not os.path.isdir(plan.script) and several:
        read_text(plan.script)
    if junit:
        check_markup_target(junit)


def spelled_out(targets: Iterable[str]) -> Iterator[str]:
    shipped = {"lessons": library.lessons, "drills": library.drills, "networks": library.networks}
    for target in targets:
        if os.path.isdir(target) and not find(target, library.shipped()):
            yield from sorted(str(file) for file in _files_in(Path(target)) if file.suffix.lower() in TARGETS) or [
                target
            ]
        else:
            yield from shipped[target]() if target in shipped else [target]


def _files_in(folder: Path) -> list[Path]:
    try:
        return [file for file in folder.iterdir() if file.is_file() and not file.name.startswith(".")]
    except OSError as error:
        raise UserError(Text("problem.unreadable", {"file": str(folder), "cause": error.strerror})) from None


def _stem(name: str) -> str:
    """A drill's id has a dot in it, and no suffix."""
    return Path(name).stem if Path(name).suffix.lower() in TARGETS else Path(name).name


def _stems(names: list[str]) -> Iterator[str]:
    """Two targets of one name must not write the same file."""
    taken: set[str] = set()
    for stem in map(_stem, names):
        unique = next(each for n in count(1) if (each := stem + f"-{n}" * (n > 1)).casefold() not in taken)
        taken.add(unique.casefold())
        yield unique


def _script_for(name: str, script: Path | None) -> Path | None:
    if script is None or not os.path.isdir(script):
        return script
    files = {file.stem: file for file in _files_in(script) if file.suffix.lower() not in TARGETS}
    if (found := find(_stem(name), files)) is None:
        raise UserError(Text("problem.no-script-for", {"file": str(script), "name": _stem(name)}))
    return files[found]


def _run(name: str, stem: str, plan: Plan, lang: str) -> Outcome:
    """`stem` names what is written for this target, if that goes into a folder."""
    outcome, started = Outcome(name, _stem(name)), perf_counter()
    record = plan.record / f"{stem}.txt" if plan.record and os.path.isdir(plan.record) else plan.record
    save = plan.save / f"{stem}{SUFFIX}" if plan.save and os.path.isdir(plan.save) else plan.save
    try:
        if os.path.isdir(name) and not find(name, library.shipped()):
            raise UserError(Text("problem.empty-folder", {"file": name}))
        found, script = library.open_target(name), _script_for(name, plan.script)
        text = read_text(script) if script else None
        if record:
            check_recording(record)
        if save:
            from trainer.game.coaching import usual_level
            from trainer.game.saves.contents import Label, check_target, write_save

            check_folder(save)
            check_target(save)
        seed, faults, seat = recorded_with(text if text and isinstance(found, Scenario) else "")
        game = play(
            found if isinstance(found, Scenario) else resume(found, lang), script=text, file=str(script),
            auto=plan.auto, example=plan.example, seat=seat if plan.seat is None else plan.seat, duties=plan.duties,
            seed=(seed or 0) if plan.seed is None else plan.seed, faults=plan.faults or faults or 0,
            until=parse_time(plan.until or ""), keep=save is not None,
        )  # fmt: skip
        outcome.report = Report(game).as_dict(lang)
        if plan.in_words:
            from trainer.cli import listings

            outcome.troubles = listings.troubles(outcome.report, lang)
            outcome.totals = listings.totals(game.scenario, outcome.report, lang, game)
        outcome.title = worded(game.scenario.title, lang)
        if save and game.chronicle:
            write_save(save, game.chronicle, Label(usual_level(found)) if isinstance(found, Scenario) else found.label)
        if record:
            write_recording(record, game)
    except UserError as error:
        outcome.error = error.say(lang)
    outcome.seconds = perf_counter() - started
    return outcome


def _print(outcomes: list[Outcome], several: bool, as_json: bool, lang: str) -> None:
    first = outcomes[0]
    if several and as_json:
        click.echo(json.dumps([each.as_dict() for each in outcomes], indent=2))
    elif several:
        tell(table(outcomes, lang))
    elif first.report and as_json:
        click.echo(json.dumps(first.report, indent=2))
    elif first.report:
        tell(first.summary)
    for outcome in outcomes:
        if outcome.error:
            tell(outcome.error, err=True)
