"""`--panel` and `--panel-port`, which `play`, `host` and `join` share."""

from __future__ import annotations

from collections.abc import Sequence

import click

from trainer.cli.options import F
from trainer.line.model import Network
from trainer.line.names import UserError
from trainer.panel.model import Panel
from trainer.text import Text


def panel_options(command: F) -> F:
    file = "Work the seat from a real panel too. A panel file, or a shipped panel's id."
    port = "The panel's port, such as COM3, in place of the file's. Repeat it for a panel with several."
    command = click.option("--panel-port", "panel_ports", multiple=True, metavar="PORT", help=port)(command)
    return click.option("--panel", "panel_file", metavar="FILE", help=file)(command)


def chosen_panel(file: str | None, ports: Sequence[str], network: Network | None) -> Panel | None:
    """One who joins has no network yet, so his panel's names are checked when the host has sent it."""
    if file is None:
        if ports:
            raise UserError(Text("panel.problem.port-alone"))
        return None
    from trainer.panel.file import on_ports, read_panel

    return on_ports(read_panel(file, network, alone=network is None), ports)


def check_seated(panel: Panel, seats: Sequence[str]) -> None:
    if panel.seat not in seats:
        raise UserError(Text("panel.problem.other-seat", {"seat": panel.seat, "seats": list(seats)}))
