"""`trainer panel learn`: the keyboard that answers, and the file that is written."""

from __future__ import annotations

import os
import sys
import threading
from contextlib import suppress
from pathlib import Path

from msgspec.structs import replace

from trainer.cli.options import FAILED, FINE, tell
from trainer.cli.panel_play import play_line
from trainer.cli.panel_wiring import OF_THE_NODE, Wiring, content_of, keep_a_copy, until_stopped
from trainer.game import library
from trainer.game.runner import choose_seat
from trainer.game.storage import check_folder, remove, write_whole
from trainer.line.model import Network
from trainer.line.names import UserError
from trainer.panel.bench import Bench
from trainer.panel.file import panel_text, read_panel
from trainer.panel.learn import Learner
from trainer.panel.learn_asking import STOP, Asker
from trainer.panel.model import Chain, Panel
from trainer.text import Text, say


def learn(target: str, seat: str | None, wiring: Wiring, file: Path, resume: bool, lang: str) -> int:
    scenario = library.load(target)
    network, chosen = scenario.network, choose_seat(scenario, seat)
    check_folder(file)
    if resume:
        panel = _resumed(file, network, seat and chosen, wiring)
    elif os.path.lexists(file):
        raise UserError(Text("bench.problem.exists", {"file": str(file)}))
    else:
        panel = Panel(chosen, (wiring.chain(),), network=_way_to(target, file))
    by_hand = content_of(file) if resume else None
    if by_hand == panel_text(panel).encode():
        by_hand = None
    kept = panel

    def keep(learnt: Panel) -> None:
        nonlocal by_hand, kept
        if learnt == kept:
            return
        if by_hand is not None:
            tell(keep_a_copy(file, by_hand).say(lang))
            by_hand = None
        if learnt.inputs or learnt.outputs:
            write_whole(file, panel_text(learnt).encode())
        else:
            remove(file)  # Its only answer has been taken back, and a panel with nothing on it cannot be read.
        kept = learnt

    finished = False
    with until_stopped(), Bench(panel, lambda text: tell(text.say(lang), err=True)) as bench:
        threading.Thread(target=_read_keyboard, args=(bench,), name="keyboard", daemon=True).start()
        finished = Learner(panel, network, Asker(bench, lang, tell), keep).run()
    if not kept.inputs and not kept.outputs:
        tell(say(lang, "bench.learn.nothing"))
        return FAILED
    counts = {"inputs": len(kept.inputs), "outputs": len(kept.outputs)}
    tell(say(lang, "bench.learn.written", file=str(file), line=play_line(kept, str(file), target=target), **counts))
    if not finished:
        tell(say(lang, "bench.learn.resume"))
    return FINE


def _resumed(file: Path, network: Network, seat: str | None, wiring: Wiring) -> Panel:
    """A node that the file does not have is added to it."""
    if not os.path.isfile(file):
        raise UserError(Text("bench.problem.nothing-to-resume", {"file": str(file)}))
    panel = read_panel(file, network)
    if seat and seat != panel.seat:
        raise UserError(Text("bench.problem.other-seat", {"file": str(file), "seat": panel.seat}))
    if len(panel.ports) > 1:
        if wiring.port or wiring.given or not all(chain.port.url for chain in panel.ports):
            raise UserError(Text("bench.problem.several-ports", {"file": str(file)}))
        return panel
    nodes, told = panel.ports[0].nodes, wiring.chain(panel.ports[0].port)
    if wiring.given.keys() & OF_THE_NODE and (node := told.nodes[0]) not in nodes:
        if any(other.address == node.address for other in nodes):
            raise UserError(Text("bench.problem.other-node", {"file": str(file), "node": node.address}))
        nodes = (*nodes, node)
    return replace(panel, ports=(Chain(told.port, nodes),))


def _way_to(target: str, file: Path) -> str:
    """A panel file names its network by id, or by a path from itself."""
    if not os.path.isfile(target):
        return target
    with suppress(ValueError):  # on another drive
        return Path(os.path.relpath(Path(target).resolve(), file.parent.resolve())).as_posix()
    return Path(target).resolve().as_posix()


def _read_keyboard(bench: Bench) -> None:
    """Past the buffer, whose lock Python would wait for as it exits."""
    with suppress(OSError, ValueError, AttributeError):
        keyboard, rest = getattr(sys.stdin.buffer, "raw", sys.stdin.buffer), b""
        while data := keyboard.read(4096):
            *lines, rest = (rest + data).split(b"\n")
            for line in lines:
                bench.type(line.decode(sys.stdin.encoding, "replace"))
    bench.type(STOP)
