"""All that is written down about a sitting: its autosave, its recording and the trainee's progress."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from trainer.course import progress
from trainer.game.recording import write_recording
from trainer.game.report import Report, delay_caused
from trainer.game.saves.autosave import Autosave
from trainer.game.saves.contents import Label, Save, write_save
from trainer.game.saves.shelf import clear_out
from trainer.game.sitting import Sitting
from trainer.line.names import UserError
from trainer.text import LANGUAGES, Text


class Attendance:
    def __init__(self, sitting: Sitting, trainee: str, save: Save | None = None, record: Path | None = None) -> None:
        """`save` is where the game was continued from, and `record` where its script is wanted."""
        self.sitting, self.trainee, self._record = sitting, trainee, record
        self.autosave = Autosave(Label(sitting.level, trainee), save)
        self._entered = sitting.game.judge.record.duties(sitting.seats)  # so that nothing counts twice
        self._recorded: object = None
        sitting.slips.clear()

    def keep(self) -> UserError | None:
        """To be called often. It gives the trouble only when autosave begins to fail."""
        sitting = self.sitting
        try:
            (self.autosave.close if sitting.game.over else self.autosave.keep)(sitting.chronicle)
            self._write_script()
        except UserError as error:
            known, sitting.unsaved = sitting.unsaved, {lang: error.say(lang) for lang in LANGUAGES}
            return None if known else error
        sitting.unsaved = {}
        return None

    def save_as(self, path: Path) -> None:
        write_save(path, self.sitting.chronicle, self.autosave.label, make_folder=True)

    def leave(self) -> UserError | None:
        """The player has got up, for now or for good. Whatever cannot be written is told, and the rest is written."""
        sitting, problems = self.sitting, list[Text]()
        if sitting.game.over:
            delay_caused(sitting.game)  # now, so that the debrief need simulate nothing
            clear_out()
        sitting.unsaved = {}
        for write in (self._close, self._enter, self._write_script):
            try:
                write()
            except UserError as error:
                problems += error.problems
                if write == self._close:
                    sitting.unsaved = {lang: error.say(lang) for lang in LANGUAGES}
        return UserError(*problems) if problems else None

    def rescue(self) -> Path | None:
        """After an error of the trainer's own the game may be in any state, so it is played again up to just before."""
        chronicle = self.sitting.chronicle
        for time in (chronicle.game.now, chronicle.game.now - 1):
            with suppress(Exception):
                self.autosave.close(chronicle.rewound(time))
                break
        return self.autosave.path

    def _close(self) -> None:
        self.autosave.close(self.sitting.chronicle)

    def _write_script(self) -> None:
        game = self.sitting.game
        if self._record and self._recorded != (game, len(game.progress.given)):
            write_recording(self._record, game)
            self._recorded = game, len(game.progress.given)

    def _enter(self) -> None:
        sitting, game = self.sitting, self.sitting.game
        duties, fresh = game.judge.record.duties(sitting.seats), {}
        for rule in dict.fromkeys((*duties, *sitting.slips)):
            (arose, met), (arose_before, met_before) = duties.get(rule, (0, 0)), self._entered.get(rule, (0, 0))
            # A mistake that has been undone costs no points, but it shows what needs practice.
            kept = max(0, met - met_before)
            missed = max(0, arose - met - (arose_before - met_before)) + sitting.slips.count(rule)
            if kept or missed:
                fresh[rule] = kept + missed, kept
        judged = game.over and game.scenario.kind != "network"
        if not (fresh or judged):
            return
        trainee, when = progress.load_trainee(self.trainee), progress.now()
        trainee.enter_duties(fresh, when)
        if judged:
            report = Report(game)
            # It is no pass of his if computer staff, a script or other people have played part of it.
            alone = not game.progress.bookmark and not any(
                m.setup.auto or m.setup.hosted for m in sitting.chronicle.marks
            )
            counts = report.passed and alone and (sitting.level == "exam" or not game.scenario.exam)
            trainee.enter_lesson(game.scenario.id, report.score, sitting.level if counts else None, when)
        progress.store_trainee(trainee)
        self._entered = duties
        sitting.slips.clear()
