"""Making a network out of an XPLN timetable, the spreadsheet in which module meetings plan their traffic."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from trainer.line.document import MAX_BYTES, parse_yaml
from trainer.line.model import Network
from trainer.line.names import UserError, stem_of
from trainer.line.network import read_network
from trainer.survey.xpln import cells
from trainer.survey.xpln.layout import lay_out
from trainer.survey.xpln.meeting import SHEETS
from trainer.survey.xpln.sheets import choose_trains, read_meeting
from trainer.survey.xpln.stretches import join_up, lead_trains, measure
from trainer.survey.xpln.times import mend_times
from trainer.survey.xpln.tracks import choose_tracks
from trainer.survey.xpln.workbook import read_sheets
from trainer.survey.xpln.writing import is_untouched, write_network
from trainer.text import Text

__all__ = ["Imported", "import_timetable", "is_untouched"]


class Imported(NamedTuple):
    text: str
    network: Network
    warnings: list[Text]


def import_timetable(path: Path, lang: str = "en") -> Imported:
    meeting = read_meeting(str(path), read_sheets(path, SHEETS))
    choose_trains(meeting)
    mend_times(meeting)
    join_up(meeting)
    lead_trains(meeting)
    measure(meeting)
    lines = lay_out(meeting)
    choose_tracks(meeting)
    text = write_network(meeting, lines, cells.text(stem_of(path)) or "XPLN", lang)
    if len(text.encode()) > MAX_BYTES:
        raise UserError(Text("xpln.limit.network", {"file": str(path), "limit": MAX_BYTES // 1_000_000}))
    # It is read back as any network is, so that nothing is written that cannot be played.
    try:
        network = read_network(parse_yaml(text, "network"), "network")
    except UserError as error:
        raise UserError(Text("xpln.unworkable", {"file": str(path)}), *error.problems) from None
    return Imported(text, network, meeting.warnings())
