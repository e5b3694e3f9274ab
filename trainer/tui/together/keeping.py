"""What is written down on a player's own computer: his copy of the game, his progress and the last address."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime
from hashlib import blake2b

import msgspec

from trainer.course import progress
from trainer.game import credit
from trainer.game.game import Game
from trainer.game.report import as_recorded
from trainer.game.saves.contents import Save
from trainer.game.saves.records import SUFFIX
from trainer.game.saves.shelf import file_name
from trainer.game.standing import Tally
from trainer.game.storage import saves_folder, write_whole
from trainer.game.terms import Level
from trainer.line.fields import plain
from trainer.line.names import UserError

LONGEST_ADDRESS = 300
ADDRESS_FILE = "last-host.txt"


def last_address() -> str:
    with suppress(OSError, UnicodeError):
        return plain((saves_folder() / ADDRESS_FILE).read_text(encoding="utf-8")[:LONGEST_ADDRESS]).strip()
    return ""


def remember_address(address: str) -> None:
    with suppress(UserError):  # it can be typed again
        write_whole(saves_folder() / ADDRESS_FILE, address.encode(errors="replace"), make_folder=True)


class Keeper:
    """An ending may be told more than once, and a game that is taken back may end again. Nothing counts twice."""

    def __init__(self, trainee: str) -> None:
        self._trainee = trainee
        self._entered: Tally = {}

    def keep(self, save: Save, content: bytes, person: str, level: Level) -> None:
        """Raises `UserError` if it cannot."""
        game = save.resume().game
        # The copy is named after what happened, so it also tells a player who joins anew that he has had this ending.
        mark = blake2b(msgspec.msgpack.encode((person, game.world.events)), digest_size=4).hexdigest()
        if any(saves_folder().glob(f"together-*-{mark}{SUFFIX}")):
            return
        name = f"together-{datetime.now():%Y%m%d}-{file_name(game.scenario.id)}-{mark}{SUFFIX}"
        write_whole(saves_folder() / name, content, make_folder=True)
        if person in credit.people(game):
            self._enter(game, person, level)

    def _enter(self, game: Game, person: str, level: Level) -> None:
        duties, fresh = credit.summed(credit.earned_by(game, person).values()), {}
        for rule, (arose, met) in duties.items():
            arose_before, met_before = self._entered.get(rule, (0, 0))
            kept, missed = max(0, met - met_before), max(0, arose - met - (arose_before - met_before))
            if kept or missed:
                fresh[rule] = kept + missed, kept
        trainee, when = progress.load_trainee(self._trainee), progress.now()
        trainee.enter_duties(fresh, when)
        if game.scenario.kind != "network":
            result = as_recorded(game, "en")["people"][person]
            # A lesson is about its own seats, and is not passed by minding some other place meanwhile.
            passed = result["passed"] and set(result["seats"]) & set(game.scenario.seats)
            trainee.enter_lesson(game.scenario.id, result["score"], level if passed else None, when)
        progress.store_trainee(trainee)
        self._entered = duties
