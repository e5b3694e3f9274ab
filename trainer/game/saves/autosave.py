"""A game that is written as it is played. Only what is new is added, so the cost does not grow with the game."""

from __future__ import annotations

import os
from datetime import datetime
from pathlib import Path

import msgspec
from msgspec.structs import replace

from trainer.game.chronicle import Chronicle, Mark
from trainer.game.saves.contents import Label, Save, Tick, mark_record, whole_save
from trainer.game.saves.records import SUFFIX, Record
from trainer.game.saves.shelf import file_name
from trainer.game.storage import append, saves_folder, write_whole


class Autosave:
    def __init__(self, label: Label, save: Save | None = None) -> None:
        """A game that is continued from an autosave goes on in the same file. Any other save is left as it is."""
        self.label = replace(label, automatic=True)
        self.path: Path | None = None
        self._size, self._marks, self._given = 0, list[Mark](), 0
        self._chronicle: Chronicle | None = None
        self._time: int | None = None
        if save and save.label.automatic and not save.torn and not save.over:
            self.path, self._size, self._marks = save.path, save.size, list(save.marks)

    def keep(self, chronicle: Chronicle) -> None:
        """Raises `UserError` if it cannot. The file is then as it was, and the next call makes up for it."""
        if self.path is None or not self._is_ours(self.path):
            self._begin(chronicle)
        assert self.path
        game, marks = chronicle.game, chronicle.marks
        standing = min(len(marks), len(self._marks))
        while standing and marks[standing - 1] is not self._marks[standing - 1]:
            standing -= 1
        records, since = [mark_record(mark) for mark in marks[standing:]], game.progress.given[marks[-1].given :]
        time: int | None
        if records:
            kept, time = 0, marks[-1].time
        else:
            kept, time = (self._given, self._time) if chronicle is self._chronicle else (0, None)
        if since[kept:] or time != game.now:
            records.append(Record("tick", msgspec.msgpack.encode(Tick(len(marks), kept, since[kept:], game.now))))
        if content := b"".join(record.framed() for record in records):
            append(self.path, content, durable=standing < len(marks))
        self._size += len(content)
        self._marks[standing:] = marks[standing:]
        self._chronicle, self._given, self._time = chronicle, len(since), game.now

    def close(self, chronicle: Chronicle) -> None:
        chronicle.close()
        if chronicle is not self._chronicle or self._time != chronicle.marks[-1].time or self._given:
            del self._marks[len(chronicle.marks) - 1 :]  # a tick may have followed it, and a mark must come last
        self.keep(chronicle)

    def _is_ours(self, path: Path) -> bool:
        """Not if it has been removed, or the same game is being continued in another window."""
        try:
            return path.stat().st_size == self._size
        except OSError:
            return False

    def _begin(self, chronicle: Chronicle) -> None:
        stem = f"auto-{datetime.now():%Y%m%d-%H%M%S}-{file_name(chronicle.game.scenario.id)}"
        names = (saves_folder() / f"{stem}{f'-{n}' if n > 1 else ''}{SUFFIX}" for n in range(1, 1000))
        path, content = next(name for name in names if not os.path.lexists(name)), whole_save(chronicle, self.label)
        write_whole(path, content, make_folder=True)
        self.path, self._size, self._marks = path, len(content), list(chronicle.marks)
        self._chronicle, self._given, self._time = chronicle, 0, chronicle.marks[-1].time
