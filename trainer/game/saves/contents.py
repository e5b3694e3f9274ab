"""The inside of a save: which records a game is written as, and the game that they are read back as."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from trainer.game.chronicle import Chronicle, Mark, pack, unpack
from trainer.game.game import Game
from trainer.game.saves.records import OPENING, Record, complaint, looks_like_a_save, parse_stream, read_stream
from trainer.game.scenario import Scenario
from trainer.game.script import Given, Line
from trainer.game.storage import write_whole
from trainer.game.terms import Level
from trainer.line.names import UserError
from trainer.rules import RULES
from trainer.text import Text, Wording, has
from trainer.world.core import can_happen
from trainer.world.events import AUDIENCE


class Label(Struct, frozen=True):
    """Who was playing, and how."""

    level: Level = "practice"
    trainee: str = ""
    automatic: bool = False  # an autosave, which a continued game goes on being written to
    title: Wording = {}
    hosted: bool = False  # the host's own record of a game played together
    records: int = 0  # how many were written at one go with this one. A file with fewer has been cut short.


class Tick(Struct, array_like=True):
    """How far the game has got since a mark."""

    marks: int  # how many of those before it still stand: fewer after going back
    kept: int  # and how many of the inputs since the last of them
    given: list[Given]
    time: int


class Save:
    """A save that has been read and checked. Its game is not unpacked until it is asked for."""

    def __init__(self, path: Path, content: bytes | None = None) -> None:
        """With `content`, the path only names it in messages."""
        self.path = path
        records, self.size, self.torn = read_stream(path) if content is None else parse_stream(content, path)
        self.marks: list[Mark] = []
        self.since: list[Given] = []
        self.closed = True
        self._parts: dict[str, bytes] = {}
        if not records:
            raise complaint("cut-save", path)
        with self._sound():
            self.label = msgspec.msgpack.decode(records[0].content, type=Label)
            if len(records) < self.label.records:
                raise complaint("cut-save", path)
            for kind, content in records[1:]:
                self._take(kind, content)
            self.setup, self.over = self.marks[-1].setup, self.closed and self.marks[-1].over

    def _take(self, kind: str, content: bytes) -> None:
        if kind == "mark":
            mark = msgspec.msgpack.decode(content, type=Mark)
            if not 0 <= mark.number <= len(self.marks):
                raise ValueError
            self.marks[mark.number :], self.since, self.time, self.closed = [mark], [], mark.time, True
        elif kind == "tick":
            tick = msgspec.msgpack.decode(content, type=Tick)
            del self.marks[tick.marks :]
            self.since[tick.kept :], self.time, self.closed = tick.given, tick.time, False
        else:
            self._parts[kind] = content

    @cached_property
    def scenario(self) -> Scenario:
        with self._sound():
            return unpack(self._parts["scenario"], Scenario)

    def resume(self) -> Chronicle:
        """Only a save that was never closed has anything to replay: what came after its last mark."""
        with self._sound():
            script = unpack(self._parts["script"], list[Line])
            chronicle = Chronicle.resume(self.scenario, self.marks, script)
            if not _hangs_together(chronicle.game):
                raise ValueError
            if not self.closed:
                chronicle.game.replay(self.since, self.time)
        return chronicle

    @property
    def notice(self) -> Text | None:
        whole = self.closed and not self.torn
        return None if whole else Text("report.recovered", {"file": str(self.path), "time": self.time})

    @contextmanager
    def _sound(self) -> Iterator[None]:
        """The checksums hold, so whatever is wrong now was written by some other program."""
        try:
            yield
        except (msgspec.MsgspecError, zlib.error, LookupError, ValueError, TypeError, RecursionError):
            raise complaint("unsound-save", self.path) from None


def _hangs_together(game: Game) -> bool:
    state, record, network = game.world.state, game.judge.record, game.network
    rules = {*(finding.rule for finding in record.findings), *(rule for each in record.tally.values() for rule in each)}
    texts = [*(finding.text for finding in record.findings), *(refusal.reason for refusal in state.refused)]
    return (
        (set(state.places), set(state.runs)) == (set(network.places), set(network.trains))
        and state.people.keys() == set(network.seats) >= set(game.setup.seats) > set()
        and all(can_happen(name) for _, _, name, _, _ in state.queue)
        and {event.kind for event in game.world.events} <= AUDIENCE.keys()
        and rules <= RULES.keys()
        and all(has(text.key) for text in texts)
    )


def mark_record(mark: Mark) -> Record:
    return Record("mark", msgspec.msgpack.encode(mark))


def whole_save(chronicle: Chronicle, label: Label) -> bytes:
    """Up to the last mark."""
    scenario = chronicle.game.scenario
    # These speak of the files that it was read from, which are nobody else's business.
    bare = replace(scenario, network=replace(scenario.network, warnings=()), never_starts=Text("problem.empty"))
    records = [Record("scenario", pack(bare)), Record("script", pack(chronicle.script))]
    records += map(mark_record, chronicle.marks)
    first = Record("label", msgspec.msgpack.encode(replace(label, title=scenario.title, records=len(records) + 1)))
    return OPENING + b"".join(record.framed() for record in (first, *records))


def check_target(path: Path) -> None:
    """Nothing is ever written over but a save that this version could have opened."""
    try:
        if not path.is_file() or not path.stat().st_size:
            return
    except (OSError, ValueError):
        return  # the writing will fail, and say why
    if not looks_like_a_save(path):
        raise complaint("not-over-this", path)
    try:
        Save(path)
    except UserError as error:
        raise UserError(*error.problems, Text("problem.save-elsewhere")) from None


def write_save(path: Path, chronicle: Chronicle, label: Label, make_folder: bool = False) -> None:
    check_target(path)
    chronicle.close()
    write_whole(path, whole_save(chronicle, replace(label, automatic=False)), make_folder)
