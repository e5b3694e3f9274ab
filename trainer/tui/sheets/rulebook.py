"""F5: the rulebook, to search and read."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import Button, Input, OptionList

from trainer.line.names import fold
from trainer.rules import Rule, rulebook
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, flow
from trainer.tui.sheets.sheet import Page, Scroll, Sheet, button, paragraphs
from trainer.tui.words import Words


def rule_rows(rule: Rule, words: Words, width: int) -> list[Row]:
    facts = [words.cite(rule.id), words.say(f"rule.area.{rule.area}"), words.say(f"rule.level.{rule.level}")]
    facts += [f"* {words.say('report.reconstructed')}"] if rule.reconstructed else []
    return [
        *flow([Span(f"{rule.id}  {rule.words('title', words.lang)}", p.HEADING)], width),
        *paragraphs(" · ".join(facts), width, p.DIM),
        *paragraphs(rule.words("text", words.lang), width, p.BRIGHT),
        *paragraphs(words.say("report.why", why=rule.words("why", words.lang)), width),
    ]


class Rulebook(Sheet[str]):
    """Closes with a rule's id if its drill is to be started, which only those in `drills` can be."""

    AUTO_FOCUS = "Input"

    def __init__(self, words: Words, search: str = "", drills: Collection[str] = ()) -> None:
        super().__init__(words, words("rulebook.title"))
        self._search, self._drills = search, drills
        self._found: list[Rule] = []

    def body(self) -> ComposeResult:
        yield Input(self._search, self.words("rulebook.search"), compact=True)
        rules = OptionList(compact=True)
        rules.can_focus = False
        yield rules
        yield Scroll(Page(self.write))

    def buttons(self) -> Iterable[Button]:
        yield self.close_button()
        if self._drills:
            yield button(self.words("rulebook.practise"), "drill")

    def on_mount(self) -> None:
        self._find(self._search)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._find(event.value)

    def on_input_submitted(self) -> None:
        self.choose("drill")

    def on_option_list_option_highlighted(self) -> None:
        self.rewrite()

    def action_move(self, rows: int) -> None:
        rules = self.query_one(OptionList)
        if abs(rows) > 1 and self.query_one(Scroll).max_scroll_y:
            super().action_move(rows)
        elif self._found:
            rules.highlighted = max(0, min(len(self._found) - 1, (rules.highlighted or 0) + rows))

    def choose(self, name: str) -> None:
        if (rule := self._chosen()) and rule.id in self._drills:
            self.dismiss(rule.id)

    def write(self, width: int) -> list[Row]:
        rule = self._chosen()
        return rule_rows(rule, self.words, width) if rule else [[Span(self.words("rulebook.nothing"), p.DIM)]]

    def _chosen(self) -> Rule | None:
        index = self.query_one(OptionList).highlighted
        return None if index is None or index >= len(self._found) else self._found[index]

    def _find(self, search: str) -> None:
        lang, wanted = self.words.lang, fold(search).split()

        def text(rule: Rule) -> str:
            parts = [rule.words(part, lang) for part in ("title", "cite", "text", "why")]
            return fold(" ".join([rule.id, self.words.say(f"rule.area.{rule.area}"), *parts]))

        found = [rule for rule in rulebook() if all(word in text(rule) for word in wanted)]
        self._found = sorted(found, key=lambda rule: fold(rule.id) != fold(search))
        rules = self.query_one(OptionList).clear_options()
        rules.add_options(
            Content.assemble((f"{rule.id + '*' * rule.reconstructed:14}", p.BRASS), rule.words("title", lang))
            for rule in self._found
        )
        rules.highlighted = 0 if found else None
        self.rewrite()
