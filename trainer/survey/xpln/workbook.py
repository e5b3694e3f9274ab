"""Opening a spreadsheet of either kind, or saying why it cannot be used.

Spreadsheet libraries lay every sheet out as a full grid, which a file of a few kilobytes can make gigabytes large.
Only the filled rows of ten columns are needed here, and those are read as they come.
"""

from __future__ import annotations

import zlib
from collections.abc import Collection
from io import BytesIO
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from trainer.line.names import UserError
from trainer.survey.xpln import ods, xlsx
from trainer.survey.xpln.archive import MAX_FILE, MAX_UNPACKED, MB, PastLimit, Row, unpack
from trainer.text import Text

MAX_PARTS = 10_000
_PART_MARK = b"PK\x01\x02"
# RuntimeError is how zipfile says that a part has a password.
_DAMAGE = (BadZipFile, zlib.error, ExpatError, EOFError, LookupError, ValueError, OverflowError, RuntimeError)


def read_sheets(path: Path, names: Collection[str]) -> dict[str, list[Row]]:
    """The filled rows of those named sheets that the file has."""
    wanted, file = {name.casefold(): name for name in names}, str(path)
    try:
        with path.open("rb") as opened:
            packed = opened.read(MAX_FILE + 1)
    except OSError as error:
        raise UserError(Text("problem.unreadable", {"file": file, "cause": error.strerror})) from None
    try:
        sheets = _read(packed, wanted)
    except PastLimit as past:
        raise UserError(Text(f"xpln.limit.{past.key}", {"file": file, "limit": past.limit})) from None
    except _DAMAGE:
        key = "xpln.damaged" if packed.startswith(b"PK") else "xpln.no-spreadsheet"
        raise UserError(Text(key, {"file": file})) from None
    if sheets is None:
        raise UserError(Text("xpln.no-spreadsheet", {"file": file}))
    return {wanted[name]: rows for name, rows in sheets.items()}


def _read(packed: bytes, wanted: Collection[str]) -> dict[str, list[Row]] | None:
    if len(packed) > MAX_FILE:
        raise PastLimit("file", MAX_FILE // MB)
    if packed.count(_PART_MARK) > MAX_PARTS:
        raise PastLimit("parts", MAX_PARTS)
    with ZipFile(BytesIO(packed)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
            raise PastLimit("unpacked", MAX_UNPACKED // MB)
        if ods.PART in archive.namelist():
            if b"encryption-data" in _manifest(archive):
                raise BadZipFile(ods.PART)
            return ods.read_ods(archive, wanted)
        return xlsx.read_xlsx(archive, wanted) if xlsx.PART in archive.namelist() else None


def _manifest(archive: ZipFile) -> bytes:
    name = "META-INF/manifest.xml"
    return next(unpack(archive, name), b"") if name in archive.namelist() else b""
