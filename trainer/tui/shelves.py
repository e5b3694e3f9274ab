"""What the menu offers: lessons, drills, free play, saved games and the trainees."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from rich.cells import cell_len

from trainer.course.progress import Trainee, trainees
from trainer.course.syllabus import drills_by_area, next_lesson
from trainer.game import library
from trainer.game.heading import read_heading
from trainer.game.saves.shelf import modified, open_save, shelved, unfinished
from trainer.line.names import UserError
from trainer.text import clock
from trainer.text.lookalikes import is_only_ascii
from trainer.tui.canvas import pad
from trainer.tui.words import Words

if TYPE_CHECKING:
    from trainer.game.saves.contents import Save
    from trainer.game.scenario import Scenario
    from trainer.game.sitting import Sitting
    from trainer.rules import Rule


class Pick(NamedTuple):
    """What was chosen. `name` is what it is about: a path or a trainee."""

    act: str
    name: str = ""


class Item(NamedTuple):
    label: str
    about: str
    leads: Pick | Callable[[], list[Item]] | None  # None for a heading
    note: str = ""
    passed: bool = False
    key: str = ""  # where the label does not tell it from the others, or may change
    first: bool = False  # the list opens here

    @property
    def name(self) -> str:
        return self.key or self.label

    @property
    def shown(self) -> str:
        return f"{self.label} ✓" if self.passed else self.label


def describe(sitting: Sitting, words: Words) -> str:
    return f"{words.of(sitting.game.scenario.title)} · {words.seat(sitting.seat)} · {clock(sitting.game.now)}"


class Shelves:
    def __init__(self, words: Words, trainee: Trainee, left: Sitting | None) -> None:
        self.words, self.trainee, self._left = words, trainee, left
        self._passed, self._next = trainee.passed, next_lesson(trainee.passed, trainee.latest_lesson)

    def top(self) -> list[Item]:
        drills = self.trainee.practice_round()
        titles = "; ".join(map(self.words.title, drills))
        lessons = library.lessons()
        done = self.words("menu.done", passed=len(self._passed & lessons.keys()), total=len(lessons))
        return [
            *self._continue(),
            *self._next_lesson(),
            self._item("lessons", self._lessons, done),
            *([self._item("round", Pick("round"), rules=titles)] if drills else []),
            self._item("drills", self._areas),
            self._item("free", lambda: [self._file(*each)[0] for each in library.networks().items()]),
            self._item("together", self._together),
            *([self._item("saves", self._saves)] if shelved() else []),
            self._item("trainee", self._trainees, self.trainee.name),
            self._item("rulebook", Pick("rulebook")),
            self._item("settings", self._settings, self.words("menu.language.label")),
            self._item("quit", Pick("quit")),
        ]

    def _settings(self) -> list[Item]:
        characters = self._item("unicode" if is_only_ascii() else "ascii", Pick("characters"))
        return [self._item("language", Pick("language")), characters._replace(key="characters")]

    def _item(self, name: str, leads: Pick | Callable[[], list[Item]], note: str = "", **values: object) -> Item:
        return Item(self.words(f"menu.{name}.label"), self.words(f"menu.{name}.about", **values), leads, note, key=name)

    def _continue(self) -> list[Item]:
        words = self.words
        if self._left:
            title = words.of(self._left.game.scenario.title)
            return [Item(words("menu.continue"), describe(self._left, words), Pick("return"), title, key="continue")]
        if save := unfinished(self.trainee.name):
            leads, title = Pick("continue", str(save.path)), words.of(save.label.title)
            return [Item(words("menu.continue"), self._about(save), leads, title, key="continue")]
        return []

    def _next_lesson(self) -> list[Item]:
        if self._next is None:
            return []
        path, label = library.lessons()[self._next], self.words("menu.next" if self.trainee.lessons else "menu.first")
        try:
            title, about = map(self.words.of, read_heading(path))
        except UserError as error:
            title, about = self._next, error.say(self.words.lang)
        return [Item(label, about, Pick("open", str(path)), title, key="next")]

    def _file(self, name: str, path: Path) -> tuple[Item, str]:
        """With the chapter that it opens."""
        words, leads = self.words, Pick("open", str(path))
        try:
            scenario = library.load(path)
        except UserError as error:
            return Item(name, error.say(words.lang), leads), ""
        return self._described(name, scenario, leads), words.of(scenario.chapter)

    def _described(self, name: str, scenario: Scenario, leads: Pick) -> Item:
        words = self.words
        note = (
            words("menu.crew", count=len(scenario.seats))
            if scenario.crew
            else words.word(scenario.seat.rpartition("/")[2])
        )
        if scenario.kind == "network":
            note = words("menu.size", places=len(scenario.network.places), trains=len(scenario.network.trains))
        title, about = words.of(scenario.title), words.of(scenario.briefing)
        return Item(title, about, leads, note, name in self._passed, name, name == self._next)

    def _lessons(self) -> list[Item]:
        items = []
        for number, (name, path) in enumerate(library.lessons().items(), 1):
            item, chapter = self._file(name, path)
            items += [Item(chapter, "", None)] if chapter else []
            items.append(item._replace(label=f"{number:3}  {item.label}"))
        return items

    def _together(self) -> list[Item]:
        return [self._item("host", self._to_host), self._item("join", Pick("join"))]

    def _to_host(self) -> list[Item]:
        from trainer.net.ledger import ledger_of

        words, groups = self.words, {name: list[Item]() for name in ("broken", "crew", "free", "saved", "lessons")}
        for path in shelved():
            with suppress(UserError):
                if (save := open_save(path)).label.hosted and not save.over:
                    group = "broken" if (ledger := ledger_of(path)) and not ledger.closed else "saved"
                    note = f"{datetime.fromtimestamp(modified(path)):%Y-%m-%d %H:%M}  "
                    note += words("menu.saves.at", time=save.time)
                    leads = Pick("host", str(path))
                    groups[group].append(
                        Item(words.of(save.label.title), self._about(save), leads, note, key=path.name)
                    )
        for name, path in (library.lessons() | library.networks()).items():
            with suppress(UserError):
                scenario = library.load(path)
                group = "free" if scenario.kind == "network" else "crew" if scenario.crew else "lessons"
                groups[group].append(self._described(name, scenario, Pick("host", str(path)))._replace(first=False))
        return [
            item
            for name, items in groups.items()
            if items
            for item in (Item(words(f"menu.host.{name}"), "", None), *items)
        ]

    def _areas(self) -> list[Item]:
        words, drills = self.words, library.drills()
        items = []
        for area, rules in drills_by_area().items():
            note = words("menu.drills.count", core=sum(rule.part == "core" for rule in rules), total=len(rules))
            leads, passed = partial(self._drills, rules, drills), all(rule.id in self._passed for rule in rules)
            items.append(Item(words.say(f"rule.area.{area}"), words("menu.drills.order"), leads, note, passed))
        return [*items, self._item("search", Pick("rulebook"))]

    def _drills(self, rules: list[Rule], drills: dict[str, Path]) -> list[Item]:
        lang, core = self.words.lang, self.words.say("report.tag.core")
        items = []
        for rule in rules:
            note, passed = f"{pad(core * (rule.part == 'core'), cell_len(core))}  {rule.id}", rule.id in self._passed
            leads = Pick("open", str(drills[rule.id]))
            items.append(Item(rule.words("title", lang), rule.words("text", lang), leads, note, passed))
        return items

    def _about(self, save: Save) -> str:
        words, label = self.words, save.label
        parts = [words.of(label.title), *map(words.seat, save.setup.seats[:1]), clock(save.time)]
        parts += [words(f"level.{label.level}.name"), label.trainee]
        return " · ".join(filter(None, parts))

    def _saves(self) -> list[Item]:
        words, items = self.words, []
        for path in shelved():
            when, remove = f"{datetime.fromtimestamp(modified(path)):%Y-%m-%d %H:%M}", Pick("remove", str(path))
            try:
                save = open_save(path)
            except UserError as error:
                note, about = f"{when}  {words('menu.saves.unusable')}", error.say(words.lang)
                items.append(Item(path.stem, about, partial(list, [self._item("remove", remove)]), note, key=path.name))
                continue
            go_on, owner = self._item("go-on", Pick("continue", str(path))), save.label.trainee
            if owner.casefold() != self.trainee.name.casefold():
                go_on = go_on._replace(about=words("menu.saves.copy", name=owner or words("menu.nameless")))
            acts = [] if save.over else [go_on]
            acts += [self._item("debrief", Pick("debrief", str(path))), self._item("remove", remove)]
            label = words.of(save.label.title) if save.label.automatic else f"“{path.stem.replace('-', ' ')}”"
            state = words("menu.saves.over") if save.over else words("menu.saves.at", time=save.time)
            items.append(
                Item(label, self._about(save), partial(list, acts), f"{when}  {state}  {owner}", key=path.name)
            )
        return items

    def _trainees(self) -> list[Item]:
        words, current = self.words, self.trainee.name.casefold()
        others = [
            Item(
                words("menu.switch.label", name=name or words("menu.nameless")),
                words("menu.switch.about"),
                Pick("trainee", name),
            )
            for name in trainees()
            if name.casefold() != current
        ]
        name = self.trainee.name or words("menu.nameless")
        return [self._item("progress", Pick("progress"), name), *others, self._item("new-trainee", Pick("new-trainee"))]
