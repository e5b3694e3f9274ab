"""Iron against the game: which movements become commands, in which order, and what is out of step.

Movements are carried out one at a time, as they were made. One that no longer starts from where the lever stands in
the game is dropped. That is why a lever that is put back after a refusal gives no command, however soon it is done.
"""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from typing import NamedTuple

from trainer.game.base_sitting import BaseSitting
from trainer.line.names import UserError
from trainer.panel.controls import command_for, control, position_in
from trainer.panel.file_fit import button_command
from trainer.panel.frame_trains import with_its_train
from trainer.panel.model import Input
from trainer.rules.record import Finding
from trainer.text import Text
from trainer.world.state import Command
from trainer.world.view import View

BOTH = 3  # the position of a crank whose two contacts are closed
MOST_WAITING = 32


@dataclass(eq=False)
class Handle:
    wire: Input
    iron: int | None = None  # None while its node is not heard
    known: int | None = None  # where it was last known to stand in the game

    @property
    def is_lever(self) -> bool:
        return self.wire.kind in ("lever", "crank")

    def read(self, bits: frozenset[int]) -> int:
        return sum(way for way, bit in enumerate(self.wire.bits, 1) if (bit in bits) != self.wire.inverted)

    def advice(self) -> Text:
        said = control(self.wire.kind, self.wire.what)
        if self.iron == BOTH:
            return Text("panel.state.contacts", {"name": said.name})
        return Text("panel.state.put", {"name": said.name, "position": said.positions[self.known or 0]})


@dataclass(eq=False)
class Move:
    """To or from the position of rest."""

    handle: Handle
    start: int
    end: int
    waited: bool = False
    allowed: Command | None = None  # by the answer to a question


class Doubt(NamedTuple):
    """Guided's question before a dangerous act."""

    command: Command
    danger: Finding


class Levers:
    def __init__(self, wires: tuple[Input, ...]) -> None:
        self.handles = [Handle(wire) for wire in wires]
        self.doubt: Doubt | None = None  # about the first of the moves
        self.complaint: Text | None = None  # of the last button, if it could give no command
        self.given = 0
        self._moves: deque[Move] = deque()
        self._under_way: tuple[Handle, Command] | None = None

    def follow(self, view: View, in_transit: bool) -> None:
        """Note where the levers stand in the game, and whether the last command has had its turn."""
        if self._under_way and not in_transit:
            command = self._under_way[1]
            if not any((each.verb, each.args) == (command.verb, command.args) for each in view.me.queue):
                self._under_way = None
        for handle in (handle for handle in self.handles if handle.is_lever):
            position = position_in(view, handle.wire.kind, handle.wire.what)
            handle.known = handle.known if position is None else position

    def is_busy(self, handle: Handle) -> bool:
        return any(move.handle is handle for move in self._moves) or handle in (self._under_way or ())

    def is_out_of_step(self, handle: Handle) -> bool:
        if handle.iron in (None, BOTH):
            return handle.iron == BOTH
        return handle.known not in (None, handle.iron) and not self.is_busy(handle)

    def moved(self, handle: Handle, position: int) -> None:
        start, in_step = handle.iron, not self.is_out_of_step(handle)
        handle.iron = position
        if start in (None, position) or position == BOTH or not in_step or len(self._moves) >= MOST_WAITING:
            return
        self.complaint = None if position or handle.wire.kind != "button" else self.complaint
        if handle.wire.what == ("halt",) and position:
            self.forget()
        # A crank that is swung right over has passed its middle, whether or not that was seen.
        if start and handle.wire.kind != "button":
            self._moves.append(Move(handle, start, 0))
        if position:
            self._moves.append(Move(handle, 0, position))

    def drop_waiting(self) -> None:
        self._moves.clear()
        self.doubt = None

    def forget(self) -> None:
        self.drop_waiting()
        self._under_way, self.complaint = None, None

    def answer(self, yes: bool) -> None:
        if self.doubt and yes:
            self._moves[0].allowed = self.doubt.command
        elif self.doubt:
            self._moves.popleft()
        self.doubt = None

    def give_next(self, sitting: BaseSitting, keep_cards: bool) -> bool:
        """True if a move was dealt with, and there may be more."""
        move = next(iter(self._moves), None)
        if move and self.doubt and move.handle.is_lever and move.handle.iron == move.start:
            self.answer(False)  # putting the lever back is as good as saying no
            return True
        if move is None or self.doubt or self._under_way:
            for each in self._moves:
                each.waited = True
            return False
        command = self._command(move, sitting)
        if command and command != move.allowed and (danger := sitting.danger_in([command])):
            self.doubt = Doubt(command, danger)
            return True
        self._moves.popleft()
        if command:
            # What has come up since the lever was moved has not been read yet.
            unread = move.waited and not move.allowed and bool(sitting.cards) and (sitting.reading or sitting.shared)
            sitting.give([command], keep_cards or unread)
            self._under_way, self.given = (move.handle, command), self.given + 1
        return True

    def _command(self, move: Move, sitting: BaseSitting) -> Command | None:
        wire, view = move.handle.wire, sitting.view
        if move.handle.is_lever:
            if position_in(view, wire.kind, wire.what) not in (None, move.start):
                return None
            return command_for(wire.kind, wire.what, move.start or move.end, bool(move.end), view)
        try:
            return with_its_train(view, button_command(view.network, sitting.seat, wire.what[move.start]), wire.line)
        except UserError as error:
            self.complaint = error.problems[0]
            return None
