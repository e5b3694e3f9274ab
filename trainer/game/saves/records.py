"""The outside of a save: a stream of checksummed msgpack records. docs/saves.md describes it."""

from __future__ import annotations

import io
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import msgpack

from trainer.line.names import UserError
from trainer.text import Text

FORMAT = 1
SUFFIX = ".tagvag"
OPENING: bytes = msgpack.packb(["tagvag save", FORMAT])
MAGIC = OPENING[:-1]
LARGEST = 500_000_000  # bytes
LONGEST_HEAD = 32  # bytes of a record before its content


class Record(NamedTuple):
    kind: str
    content: bytes

    def framed(self) -> bytes:
        size = len(self.content)
        return msgpack.packb([self.kind, size, _check(self.kind, size), crc32(self.content), self.content])


class Stream(NamedTuple):
    records: list[Record]
    size: int
    torn: bool  # it ends in the middle of a record


def _check(kind: object, size: object) -> int:
    """The size has a checksum of its own, so that a damaged one is not taken for a write that was cut off."""
    return crc32(f"{kind} {size}".encode())


def complaint(key: str, path: Path, **values: object) -> UserError:
    return UserError(Text(f"problem.{key}", {"file": str(path), **values}))


def looks_like_a_save(path: Path) -> bool:
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            head = file.read(64)
    except (OSError, ValueError):
        return False
    return head.startswith(MAGIC) or b"\x95\xa5label" in head or path.suffix.lower() == SUFFIX


def read_stream(path: Path) -> Stream:
    try:
        with path.open("rb") as file:
            raw = file.read(len(MAGIC))
            if raw != MAGIC:
                raise complaint("not-a-save" if raw else "empty-save", path)
            if path.stat().st_size > LARGEST:
                raise complaint("save-too-big", path, limit=LARGEST // 1_000_000)
            raw += file.read()
    except OSError as error:
        raise complaint("unreadable", path, cause=error.strerror) from None
    return parse_stream(raw, path)


def parse_stream(raw: bytes, path: Path) -> Stream:
    unpacker = msgpack.Unpacker(
        io.BytesIO(raw), max_buffer_size=LARGEST, max_str_len=16, max_array_len=5, max_map_len=0, max_ext_len=0
    )
    records: list[Record] = []
    start, size = 0, None
    try:
        if (version := unpacker.unpack()[1]) > FORMAT:
            raise complaint("newer-save", path, found=version, known=FORMAT)
        if version < 1:
            raise ValueError
        while (start := unpacker.tell()) < len(raw):
            size = None
            fields, kind, stated = unpacker.read_array_header(), unpacker.unpack(), unpacker.unpack()
            if fields != 5 or unpacker.unpack() != _check(kind, stated):
                raise ValueError
            size = stated
            check, content = unpacker.unpack(), unpacker.unpack()
            if len(content) != size or crc32(content) != check:
                raise ValueError
            records.append(Record(kind, content))
    except (msgpack.UnpackException, ValueError, TypeError, LookupError) as error:
        ran_out = isinstance(error, msgpack.OutOfData) and len(raw) - start < LONGEST_HEAD + (size or 0)
        # A power cut can leave a file longer than what was written to it, and the rest is then zeros.
        if start and (ran_out or not raw[start:].strip(b"\0")):
            return Stream(records, len(raw), True)
        raise complaint("damaged-save", path, at=start) from None
    return Stream(records, len(raw), False)
