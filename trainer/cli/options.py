"""What the commands have in common: their options, their language and their exit status."""

from __future__ import annotations

import io
import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from trainer.game.chronicle import Chronicle
from trainer.game.saves.contents import Save
from trainer.game.script import DUTIES
from trainer.game.storage import check_folder
from trainer.line.fields import plain
from trainer.line.names import UserError
from trainer.text import LANGUAGES, Text, system_language

F = TypeVar("F", bound=Callable[..., Any])
FINE, FAILED, UNUSABLE = 0, 1, 2

seat_option = click.option("--seat", metavar="PLACE/ROLE", help="The seat to take, such as Berga/signalman.")
seed_option = click.option("--seed", type=int, metavar="N", help="The same seed gives the same day.")
faults_option = click.option("--faults", type=int, default=0, metavar="N", help="Add N faults, drawn from the seed.")
duties_option = click.option(
    "--duties",
    type=click.Choice(DUTIES, case_sensitive=False),
    help="The core duties, with colleagues to see to the rest, or the full rulebook.",
)
trainee_option = click.option("--trainee", metavar="NAME", help="Whose progress to keep. By default, the last one's.")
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
            tell(error.say(lang), err=True)
            status = UNUSABLE
        if status != FINE:
            sys.exit(status)

    return spoken


def tell(text: str, err: bool = False) -> None:
    """What comes from a file must never reach the terminal as control codes."""
    click.echo(plain(text), err=err)


def file_option(name: str, help: str) -> Callable[[F], F]:
    return click.option(name, type=click.Path(path_type=Path, readable=False), metavar="FILE", help=help)


def has_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def need_terminal() -> None:
    if not has_terminal():
        raise UserError(Text("problem.no-terminal"))


def resume(save: Save, lang: str) -> Chronicle:
    chronicle = save.resume()
    if save.notice:
        tell(save.notice.say(lang), err=True)
    return chronicle


def check_markup_target(path: Path) -> None:
    """A page or a test report is written over one of its own kind, and over nothing else."""
    check_folder(path)
    try:
        with path.open("rb") if path.is_file() else io.BytesIO() as file:
            opening = file.read(64).lstrip()
    except (OSError, ValueError):
        return  # the writing will fail, and say why
    if opening and not opening.startswith(b"<"):
        raise UserError(Text("problem.not-over-this", {"file": str(path)}))
