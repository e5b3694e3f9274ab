"""The rulebook, the list of drills and the train register."""

from pathlib import Path

from trainer.game import library
from trainer.rules import RULES
from trainer.tui.sheets.register import Register
from trainer.tui.words import Words
from trainer.world.state import Entry


def page(sitting):
    rows = Register(sitting.view, Words("en")).write(74)
    return ["".join(span.text for span in row).rstrip() for row in rows]


def test_the_rulebook_marks_the_core_and_says_what_is_not_judged(terminal):
    @terminal("short-line")
    async def _(screen):
        await screen.press("f5")
        assert "* marks a reconstructed rule" in screen.text
        await screen.press("tab")
        assert "DR-39.1* core" in screen.text
        assert "DR-37.2" not in screen.text
        await screen.press("tab")
        assert "further duty · * reconstructed" in screen.text
        await screen.click("Not judged")
        await screen.press(*"46.7")
        assert "D.R. § 46 pt 7 · not judged It is a definition and holds no duty." in screen.text


def test_every_drill_is_listed_under_its_area_with_the_core_first(terminal):
    @terminal()
    async def _(screen):
        *areas, _ = screen.app.screen._shelves._areas()
        listed = [[RULES[Path(drill.leads.name).stem] for drill in area.leads()] for area in areas]
        assert sorted(rule.id for rules in listed for rule in rules) == sorted(library.drills())
        for area, rules in zip(areas, listed, strict=True):
            assert [rule.part for rule in rules] == sorted(rule.part for rule in rules)
            assert [drill.note.startswith("core") for drill in area.leads()] == [r.part == "core" for r in rules]
            assert len({drill.label for drill in area.leads()}) == len(rules)


def test_the_register_enters_trains_that_run_under_the_line_block(sit):
    def both_ways(sitting):
        return {entry.outbound for entry in sitting.view.office.closed if not entry.wired} == {True, False}

    rows = page(sit("main-line", "Lindesta/dispatcher", until=both_ways))
    assert "The line to Ekhamra · double track · line block" in rows
    entered = [[cell.strip() for cell in row.split("│")] for row in rows if "by line block" in row]
    assert any(
        "from us" in train and ut and in_ and not (klart or signed) for train, klart, ut, in_, signed, _ in entered
    )


def test_long_remarks_run_on_and_lose_nothing(sit):
    sitting = sit("short-line")
    entry = Entry("101", "Ekeby", True, klart=36000, notes=["when", "banked", "when"], held=36300, by_telephone=True)
    sitting.view.office.closed.append(entry)
    rows = page(sitting)
    assert max(map(len, rows)) <= 74
    assert "when the opposing train is in; with banking engine; by telephone; held outside Ekeby 10:05" in " ".join(
        row.rpartition("│")[2].strip() for row in rows
    )
