"""What the commands have in common: their options, their language and their exit status."""

from __future__ import annotations

import errno
import gc
import io
import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from trainer.game.settings import Settings, settings
from trainer.game.storage import check_folder
from trainer.game.terms import DUTIES
from trainer.line.fields import plain
from trainer.line.names import UserError
from trainer.text import LANGUAGES, Text, system_language
from trainer.text.lookalikes import fit_output

if TYPE_CHECKING:
    from trainer.game.chronicle import Chronicle
    from trainer.game.saves.contents import Save

F = TypeVar("F", bound=Callable[..., Any])
FINE, FAILED, UNUSABLE, CRASHED = 0, 1, 2, 3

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
    @click.option("--ascii", "only_ascii", is_flag=True, help="Show only ASCII characters.")
    @wraps(command)
    def spoken(lang: str | None, only_ascii: bool, **options: object) -> None:
        # What a program reads must not depend on what someone has chosen in the menu.
        chosen, root = settings() if sys.stdout.isatty() else Settings(), click.get_current_context().find_root().params
        lang = lang or root.get("lang") or (chosen.lang if chosen.lang in LANGUAGES else system_language())
        fit_output(only_ascii or root.get("only_ascii") or chosen.ascii)
        try:
            status = command(lang=lang, **options)
        except UserError as error:
            tell(error.say(lang), err=True)
            status = UNUSABLE
        except Exception as error:
            stopped = isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EPIPE)
            if stopped or isinstance(error, click.ClickException | click.Abort | click.exceptions.Exit | EOFError):
                raise
            from trainer.cli.crash import explain

            tell(explain(error, lang), err=True)
            status = CRASHED
        if status != FINE:
            sys.exit(status)

    return spoken


def tell(text: str, err: bool = False) -> None:
    """What comes from a file must never reach the terminal as control codes."""
    click.echo(plain(text), sys.stderr if err else sys.stdout)  # left to itself, click would write UTF-8 to ASCII


def file_option(name: str, help: str) -> Callable[[F], F]:
    return click.option(name, type=click.Path(path_type=Path, readable=False), metavar="FILE", help=help)


def has_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def need_terminal() -> None:
    if not has_terminal():
        raise UserError(Text("problem.no-terminal"))


def hurry_to_the_screen() -> None:
    """Importing Textual makes no garbage. The search for it begins again when the first screen is up."""
    need_terminal()
    gc.disable()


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
