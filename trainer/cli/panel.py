"""`trainer panel`: setting up a real panel, and trying one with no hardware."""

from __future__ import annotations

import os
import re
import textwrap
from pathlib import Path

import click

from trainer.cli.options import FAILED, FINE, need_terminal, seat_option, speaks, tell
from trainer.cli.panel_wiring import Wiring, content_of, keep_a_copy, until_stopped, wired
from trainer.game.storage import write_whole
from trainer.line.names import UserError, fold
from trainer.text import Text, say

SKETCH_NAME = re.compile(r"[A-Za-z0-9_][A-Za-z0-9_.-]{0,62}")  # all that the Arduino IDE will open
SHORTEST, LONGEST = 0.1, 60  # s for each output

optional_panel = click.argument("file", required=False, metavar="[PANEL]")


@click.group("panel")
def panel_group() -> None:
    """Set up a panel of real levers and lamps, or try one on screen.

    PANEL is a panel file, or the id of a shipped one.
    """


@panel_group.command("ports")
@speaks
def ports_command(lang: str) -> int:
    """List the serial ports, or the usual reasons for none."""
    from trainer.panel import ports

    def point(text: Text, indent: str = "  ") -> None:
        tell(textwrap.fill(text.say(lang), 79, initial_indent=f"{indent}- ", subsequent_indent=f"{indent}  "))

    survey = ports.survey(ports.listed())
    for port, troubles in survey.ports:
        about = port.description or say(lang, "bench.ports.usb" if port.usb else "bench.ports.not-usb")
        tell(f"{port.name}  {about}" + (f" ({port.device})" if port.device != port.name else ""))
        for trouble in troubles:
            point(trouble)
    usb = [port for port, troubles in survey.ports if port.usb and not troubles]
    if not any(port.usb for port, _ in survey.ports):
        tell(say(lang, "bench.ports.no-usb" if survey.ports else "bench.ports.none"))
    for heading, texts in (("seen", survey.seen), ("usual", survey.usual)):
        if texts:
            tell("\n" + say(lang, f"bench.ports.{heading}"))
        for text in texts:
            point(text)
    tell("\n" + (say(lang, "bench.ports.next", port=usb[0].name) if usb else say(lang, "bench.ports.no-hardware")))
    return FINE


@panel_group.command("monitor")
@optional_panel
@wired
@speaks
def monitor_command(file: str | None, wiring: Wiring, lang: str) -> int:
    """Print each change of an input, until Ctrl+C.

    No output is touched. With no PANEL the node is SMINI 0, unless told.
    """
    from trainer.panel.bench import Bench, changes

    panel, _ = wiring.panel(file)
    with until_stopped(), Bench(panel, lambda text: tell(text.say(lang), err=True)) as bench:
        while not any(state == "up" for state in bench.states.values()):
            bench.next()
        tell(say(lang, "bench.monitor"), err=True)
        for line in changes(bench, lang):
            tell(line)
    return FINE


@panel_group.command("test")
@optional_panel
@click.option("--seconds", type=float, default=2, metavar="S", help="How long to give each output, 2 by default.")
@wired
@speaks
def test_command(file: str | None, seconds: float, wiring: Wiring, lang: str) -> int:
    """Light each lamp in turn, and name it.

    A bell gets one stroke. With no PANEL every output of the node blinks, since any of them may be a bell.
    """
    from trainer.panel.bench import Bench, inverted_pins, walk

    if not SHORTEST <= seconds <= LONGEST:
        raise UserError(Text("bench.problem.seconds", {"low": SHORTEST, "high": LONGEST}))
    panel, network = wiring.panel(file)
    bench = Bench(panel, lambda text: tell(text.say(lang), err=True))
    if not (panel.outputs if file else bench.every_output()):
        raise UserError(Text("bench.problem.no-outputs"))
    if file:
        bench.show([], inverted_pins(panel))
    else:
        tell(say(lang, "bench.test.no-file"), err=True)
    with until_stopped(), bench:
        return FINE if walk(bench, network, seconds, lambda text: tell(text.say(lang))) else FAILED
    return FINE


@panel_group.command("learn")
@click.argument("target")
@seat_option
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="The panel file to write.",
)
@click.option("--resume", is_flag=True, help="Go on with FILE. With --node, add another node to it.")
@wired
@speaks
def learn_command(target: str, seat: str | None, output: Path, resume: bool, wiring: Wiring, lang: str) -> int:
    """Ask for each lever and lamp, and write the panel file.

    TARGET is the lesson or network that the panel is for. The file is written after every answer.
    """
    from trainer.cli.panel_learn import learn

    return learn(target, seat, wiring, output, resume, lang)


@panel_group.command("sketch")
@click.argument("file", metavar="PANEL")
@click.option("--board", default="uno", metavar="BOARD", help="uno (the default), nano or mega.")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path, readable=False),
    metavar="FOLDER",
    help="The sketch's folder. By default it is named after the panel.",
)
@speaks
def sketch_command(file: str, board: str, output: Path | None, lang: str) -> int:
    """Write an Arduino sketch, and print its pin table."""
    from trainer.panel.file import locate, network_of, read_panel
    from trainer.panel.sketch import write_sketch

    panel = read_panel(file)
    sketch, table = write_sketch(panel, lang, board.lower(), network_of(panel, file))
    path = _sketch_path(output or Path("-".join(re.findall("[a-z0-9]+", fold(locate(file).stem)))[:63] or "panel"))
    earlier, content = content_of(path), sketch.encode()
    others = sorted(each for each in path.parent.glob("*.ino") if each != path)
    # The IDE builds all the sketches in a folder as one.
    if others or (earlier and "Tågväg".encode() not in earlier[:200]):
        raise UserError(Text("bench.problem.other-sketch", {"file": str(others[0] if others else path)}))
    copied = [keep_a_copy(path, earlier)] if earlier and earlier != content else []
    write_whole(path, content, make_folder=True)
    tell(table + "\n")
    for text in (*copied, Text("bench.sketch", {"file": str(path)})):
        tell(text.say(lang))
    return FINE


def _sketch_path(folder: Path) -> Path:
    name = Path(os.path.abspath(folder)).name
    if name.lower().endswith(".ino") or os.path.isfile(folder):
        raise UserError(Text("bench.problem.not-a-folder", {"name": str(folder)}))
    if not SKETCH_NAME.fullmatch(name):
        raise UserError(Text("bench.problem.sketch-name", {"name": name}))
    return folder / f"{name}.ino"


@panel_group.command("screen")
@click.argument("file", metavar="PANEL")
@speaks
def screen_command(file: str, lang: str) -> int:
    """Show a panel on screen, to play with no hardware.

    It speaks C/MRI as a board does, on a port that only this computer can reach.
    """
    from trainer.cli.panel_play import play_line
    from trainer.panel.file import network_of, read_panel

    panel = read_panel(file)
    need_terminal()
    from trainer.tui.panel import Hardware, PanelApp

    with Hardware(panel) as hardware:
        app = PanelApp(hardware, network_of(panel, file), play_line(panel, file, hardware.urls), lang)
        app.run()
    return app.return_code or FINE
