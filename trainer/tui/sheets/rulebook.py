"""F5: the rulebook, to search and read, with the paragraphs that it leaves unjudged."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from functools import cache
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Button, Input, OptionList

from trainer.line.names import fold
from trainer.rules import Rule, rulebook
from trainer.rules.unjudged import Unjudged, unjudged
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, flow, pad
from trainer.tui.sheets.sheet import Page, Scroll, Sheet, button, paragraphs, radio, relabel, unfocused
from trainer.tui.words import Words

SHELVES = ("all", "core", "full", "unjudged")
TAG_INKS = {"core": p.GREEN}


class Article(NamedTuple):
    """A rule, a paragraph that is not judged, or the preface."""

    name: str
    shelf: str
    title: str
    facts: str
    text: str
    more: str = ""
    reconstructed: bool = False


def _rule(rule: Rule, words: Words) -> Article:
    facts = [words.cite(rule.id), words.say(f"rule.area.{rule.area}"), words.say(f"rule.level.{rule.level}")]
    facts.append(words.say(f"report.part.{rule.part}"))
    facts += [f"* {words.say('report.reconstructed')}"] if rule.reconstructed else []
    title, text, why = (rule.words(part, words.lang) for part in ("title", "text", "why"))
    return Article(
        rule.id, rule.part, title, " · ".join(facts), text, words.say("report.why", why=why), rule.reconstructed
    )


def _unjudged(point: Unjudged, words: Words) -> Article:
    title, cite, reason = (point.words(part, words.lang) for part in ("title", "cite", "reason"))
    return Article(f"§ {point.point}", "unjudged", title, f"{cite} · {words.say('report.part.unjudged')}", reason)


@cache
def _articles(words: Words) -> list[tuple[Article, str]]:
    """Each with the text that a search looks in."""
    about, rebuilt = words.say("report.book.parts"), words.say("report.book.reconstructed")
    articles = [
        Article("", "", words("rulebook.about"), "", about, rebuilt),
        *(_rule(rule, words) for rule in rulebook()),
        *(_unjudged(point, words) for point in unjudged()),
    ]
    return [(a, fold(" ".join((a.name, a.title, a.facts, a.text, a.more))) if a.name else "") for a in articles]


class Rulebook(Sheet[str]):
    """Closes with a rule's id if its drill is to be started, which only those in `drills` can be."""

    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "shelf(1)", priority=True),
        Binding("shift+tab", "shelf(-1)", priority=True),
    ]

    def __init__(self, words: Words, search: str = "", drills: Collection[str] = ()) -> None:
        super().__init__(words, words("rulebook.title"), keys=words("rulebook.keys"))
        self._search, self._drills, self._shelf = search, drills, SHELVES[0]
        self._found: list[Article] = []

    def body(self) -> ComposeResult:
        with Horizontal(classes="choices next-row"):
            yield from (unfocused(label, name) for name, label in self._labels().items())
        with Horizontal(id="search"):
            yield Input(self._search, self.words("rulebook.search"), compact=True)
            yield unfocused(self.words("rulebook.clear"), "clear")
        rules = OptionList(compact=True)
        rules.can_focus = False
        yield rules
        yield Scroll(Page(self.write))

    def buttons(self) -> Iterable[Button]:
        yield unfocused(self.words("button.close"), "close")
        if self._drills:
            yield button(self.words("rulebook.practise"), "drill")

    def on_mount(self) -> None:
        self._find()

    def on_input_changed(self, event: Input.Changed) -> None:
        self._search = event.value
        self._find()

    def on_input_submitted(self) -> None:
        self.choose("drill")

    def on_option_list_option_highlighted(self) -> None:
        self.query_one(Scroll).scroll_home(animate=False)
        self.rewrite()

    def rewrite(self) -> None:
        super().rewrite()
        for each in self.query(Button):
            if each.name == "drill":
                each.display = bool((article := self._chosen()) and article.name in self._drills)

    def action_move(self, rows: int) -> None:
        rules = self.query_one(OptionList)
        if abs(rows) > 1 and self.query_one(Scroll).max_scroll_y:
            super().action_move(rows)
        elif self._found:
            rules.highlighted = max(0, min(len(self._found) - 1, (rules.highlighted or 0) + rows))

    def action_shelf(self, way: int) -> None:
        self.choose(SHELVES[(SHELVES.index(self._shelf) + way) % len(SHELVES)])

    def choose(self, name: str) -> None:
        if name == "clear":
            self.query_one(Input).clear()
        elif name in SHELVES:
            self._shelf = name
            relabel(self, self._labels())
            self._find()
        elif (article := self._chosen()) and article.name in self._drills:
            self.dismiss(article.name)

    def write(self, width: int) -> list[Row]:
        if (article := self._chosen()) is None:
            return [[Span(self.words("rulebook.nothing"), p.DIM)]]
        rows = flow([Span(f"{article.name}  {article.title}".strip(), p.HEADING)], width)
        for text, ink in ((article.facts, p.DIM), (article.text, p.BRIGHT), (article.more, p.TEXT)):
            rows += paragraphs(text, width, ink) if text else []
        return rows

    def _labels(self) -> dict[str, str]:
        shelves = [article.shelf for article, _ in _articles(self.words) if article.shelf]
        counts = {name: shelves.count(name) for name in SHELVES}
        return {
            name: radio(f"{self.words(f'rulebook.shelf.{name}')} {counts[name] or ''}".strip(), name == self._shelf)
            for name in SHELVES
        }

    def _chosen(self) -> Article | None:
        index = self.query_one(OptionList).highlighted
        return None if index is None or index >= len(self._found) else self._found[index]

    def _find(self) -> None:
        search = fold(self._search)
        found = [
            article
            for article, text in _articles(self.words)
            if self._shelf in ("all", article.shelf) and all(word in text for word in search.split())
        ]
        self._found = sorted(found, key=lambda article: fold(article.name) != search)
        rules = self.query_one(OptionList).clear_options()
        rules.add_options(map(self._line, self._found))
        rules.highlighted = 0 if found else None
        self.rewrite()

    def _line(self, article: Article) -> Content:
        tag = self.words.say(f"report.tag.{article.shelf}") if article.shelf in ("core", "unjudged") else ""
        name = pad(article.name + "*" * article.reconstructed, 15)
        return Content.assemble((name, p.BRASS), (pad(tag, 11), TAG_INKS.get(article.shelf, p.DIM)), article.title)
