"""`trainer host` and `trainer join`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from trainer.cli.options import (
    FINE,
    duties_option,
    faults_option,
    file_option,
    json_option,
    need_terminal,
    seed_option,
    speaks,
    trainee_option,
)
from trainer.cli.panel_options import check_seated, chosen_panel, panel_options
from trainer.game import library
from trainer.game.saves.contents import Save
from trainer.line.document import read_text
from trainer.line.names import UserError
from trainer.text import Text

seats_option = click.option(
    "--seat", "seats", multiple=True, metavar="PLACE/ROLE", help="A seat to take. May be repeated."
)
name_option = click.option("--name", metavar="NAME", help="What the others see you as. By default, the trainee's name.")


@click.command("host")
@click.argument("target")
@click.option("--listen", metavar="ADDRESS", help="By default only this computer can join. 0.0.0.0 lets others in.")
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="1912 by default. 0 takes any free one.")
@click.option("--code", metavar="CODE", help="The join code. By default one is made up.")
@click.option("--instructor-code", metavar="CODE", help="The instructor's code. By default one is made up.")
@click.option("--speed", type=click.IntRange(1, 600), metavar="N", help="Game seconds to the second, from 1 to 600.")
@click.option("--wait-for", type=click.IntRange(0, 200), metavar="N", help="Hold the clock until N have joined.")
@click.option("--headless", is_flag=True, help="Open no screen, and print the report at the end.")
@click.option("--fresh", is_flag=True, help="Begin anew, even if this host died in the middle of the same game.")
@file_option("--cert", "A certificate, for TLS.")
@file_option("--key", "Its private key.")
@click.option("--web", is_flag=True, help="Let people join from a browser too. Needs the web extra.")
@click.option("--web-port", type=click.IntRange(0, 65535), metavar="N", help="By default, the next after the game's.")
@seats_option
@name_option
@seed_option
@faults_option
@duties_option
@panel_options
@trainee_option
@json_option
@speaks
def host_command(
    target: str,
    wait_for: int | None,
    headless: bool,
    cert: Path | None,
    key: Path | None,
    web: bool,
    web_port: int | None,
    seats: tuple[str, ...],
    name: str | None,
    panel_file: str | None,
    panel_ports: tuple[str, ...],
    trainee: str | None,
    as_json: bool,
    lang: str,
    **options: Any,
) -> int:
    """Host a game that others can join. Computer staff work the seats that nobody has."""
    from trainer.cli.headless import host_headless
    from trainer.net.opening import Venue, Wishes, open_hosting
    from trainer.net.server import server_tls
    from trainer.net.web import require

    for option, given, fits in (("--json", as_json, headless), ("--seat", seats, not headless)):
        if given and not fits:
            raise UserError(Text("net.needs-headless" if not headless else "net.not-headless", {"option": option}))
    if headless and panel_file is not None:
        raise UserError(Text("panel.problem.needs-screen", {"option": "--headless"}))
    found = library.open_target(target)
    panel = chosen_panel(panel_file, panel_ports, (found.scenario if isinstance(found, Save) else found).network)
    if web or web_port is not None:
        require()
    hosting, save = open_hosting(found, Wishes(**options))
    venue = Venue(hosting, save, wait_for, server_tls(cert, key), web or web_port is not None, web_port)
    if headless:
        return host_headless(venue, as_json, lang)
    chosen = [hosting.seat_named(seat) for seat in seats]
    if panel:
        chosen = chosen or [panel.seat]
        check_seated(panel, chosen)
    need_terminal()
    from trainer.tui import Hosted, open_screen

    open_screen(lang, Hosted(venue, name, chosen), trainee, panel=panel)
    return FINE


@click.command("join")
@click.argument("address", metavar="HOST:PORT")
@click.option("--code", metavar="CODE", required=True, envvar="TAGVAG_CODE", help="The join code, or the instructor's.")
@seats_option
@name_option
@file_option("--script", "Play the seat from this script, with no screen.")
@click.option("--auto", is_flag=True, help="Let computer staff on this computer play the seat, with no screen.")
@file_option("--cert", "Use TLS, and trust the host that has this certificate.")
@panel_options
@trainee_option
@json_option
@speaks
def join_command(
    address: str,
    code: str,
    seats: tuple[str, ...],
    name: str | None,
    script: Path | None,
    auto: bool,
    cert: Path | None,
    panel_file: str | None,
    panel_ports: tuple[str, ...],
    trainee: str | None,
    as_json: bool,
    lang: str,
) -> int:
    """Join a hosted game."""
    from trainer.cli.headless import join_headless
    from trainer.net.client import Refused, dialler

    dial = dialler(address, cert)
    if script and auto:
        raise UserError(Text("problem.one-player"))
    if (script or auto) and panel_file is not None:
        raise UserError(Text("panel.problem.needs-screen", {"option": "--auto" if auto else "--script"}))
    panel = chosen_panel(panel_file, panel_ports, None)
    if script or auto:
        text = (read_text(script), str(script)) if script else None
        return join_headless(dial, code, name or "", list(seats), text, as_json, lang)
    if as_json:
        raise UserError(Text("net.needs-program"))
    need_terminal()
    from trainer.tui import Joining, open_screen

    try:
        open_screen(
            lang, Joining(dial, code, name, [panel.seat] if panel and not seats else list(seats)), trainee, panel=panel
        )
    except Refused as refused:
        # The host knows nothing of the panel, and the player never typed the seat that it complains of.
        if panel and not seats and refused.reason in ("seat-place", "seat-role"):
            raise UserError(Text("panel.problem.other-hosted-game", {"file": panel_file, "seat": panel.seat})) from None
        raise
    return FINE
