"""What the `panel` commands have in common: which panel is meant, and how it is wired."""

from __future__ import annotations

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from trainer.game.storage import unwritable, write_whole
from trainer.line.names import UserError
from trainer.panel.ending import ENDINGS
from trainer.panel.wiring import BAUDS, CARD_BYTES, KINDS, Node, Port
from trainer.text import Text

if TYPE_CHECKING:
    from trainer.line.model import Network
    from trainer.panel.model import Chain, Panel

OPTIONS = (
    click.option("--port", metavar="PORT", help="Such as COM3, /dev/ttyACM0 or socket://HOST:PORT."),
    click.option("--node", type=int, metavar="N", help="The node's address, 0 by default."),
    click.option("--kind", type=click.Choice(KINDS, case_sensitive=False), help="The kind of node, smini by default."),
    click.option("--cards", metavar="in,out,...", help="The cards of a usic or susic, slot by slot."),
    click.option("--input-bytes", type=int, metavar="N", help="The size of a cpnode."),
    click.option("--output-bytes", type=int, metavar="N", help="The size of a cpnode."),
    click.option("--baud", type=click.Choice(BAUDS), metavar="N", help="The speed, 19200 by default."),
    click.option("--stop-bits", type=click.Choice((1, 2)), help="2 by default."),
)
OF_THE_NODE = ("node", "kind", "cards", "input_bytes", "output_bytes")
OF_THE_PORT = ("baud", "stop_bits")


class Wiring(NamedTuple):
    port: str | None
    given: dict[str, Any]

    def chain(self, usual: Port | None = None) -> Chain:
        from trainer.panel.model import Chain

        usual = usual or Port("")
        if not (url := self.port or usual.url):
            raise UserError(Text("bench.problem.no-port"))
        port = Port(url, self.given.get("baud", usual.baud), self.given.get("stop_bits", usual.stop_bits))
        return Chain(port, (self._node(),))

    def _node(self) -> Node:
        given, kind = self.given, self.given.get("kind", "smini")
        own = ("cards",) if kind in CARD_BYTES else ("input_bytes", "output_bytes") if kind == "cpnode" else ()
        for name in ("cards", "input_bytes", "output_bytes"):
            if name in given and name not in own:
                raise UserError(Text("bench.problem.not-for-node", {"option": _option(name), "kind": kind}))
        if own and not given.keys() & own:
            raise UserError(Text("bench.problem.size", {"options": list(map(_option, own)), "kind": kind}))
        cards = tuple(card.removesuffix("put") for card in given.get("cards", "").lower().replace(",", " ").split())
        if set(cards) - {"in", "out"}:
            raise UserError(Text("bench.problem.cards", {"cards": given["cards"]}))
        node = Node(given.get("node", 0), kind, cards, given.get("input_bytes", 0), given.get("output_bytes", 0))
        if flaw := node.flaw():
            raise UserError(flaw)
        return node

    def panel(self, file: str | None) -> tuple[Panel, Network | None]:
        """With no file, a panel of one node with nothing on it."""
        from trainer.panel.file import network_of, on_ports, read_panel
        from trainer.panel.model import Panel

        if file is None:
            return Panel("", (self.chain(),)), None
        if self.given:
            raise UserError(Text("bench.problem.file-says", {"options": list(map(_option, self.given))}))
        panel = read_panel(file)
        if len(panel.ports) > 1 and (self.port or not all(chain.port.url for chain in panel.ports)):
            raise UserError(Text("bench.problem.several-ports", {"file": file}))
        panel = on_ports(panel, [self.port] if self.port else [])
        if not panel.ports[0].port.url:
            raise UserError(Text("bench.problem.no-port"))
        return panel, network_of(panel, file)


def _option(name: str) -> str:
    return "--" + name.replace("_", "-")


def wired(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def with_wiring(port: str | None, **options: object) -> None:
        values = {name: options.pop(name) for name in (*OF_THE_NODE, *OF_THE_PORT)}
        command(wiring=Wiring(port, {name: value for name, value in values.items() if value is not None}), **options)

    for option in reversed(OPTIONS):
        with_wiring = option(with_wiring)
    return with_wiring


@contextmanager
def until_stopped() -> Iterator[None]:
    """Ctrl+C ends it quietly. So does a closed window or a request to end, so that no output is left on."""
    usual = {number: signal.signal(number, signal.default_int_handler) for number in ENDINGS}
    try:
        yield
    except KeyboardInterrupt:
        pass
    finally:
        for number, handler in usual.items():
            signal.signal(number, handler)


def content_of(path: Path) -> bytes | None:
    try:
        return path.read_bytes() if path.is_file() else None
    except (OSError, ValueError) as error:
        raise unwritable(path, error) from None


def keep_a_copy(path: Path, content: bytes) -> Text:
    """Of a file that is about to be written again, and may have been changed by hand."""
    copies = (path.with_name(f"{path.name}.{number}.bak") for number in count(1))
    copy = next(each for each in copies if not each.exists() or content_of(each) == content)
    write_whole(copy, content)
    return Text("bench.copy", {"file": str(path), "copy": str(copy)})
