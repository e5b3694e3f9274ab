"""Terminals that lack something, and what is left in one after an error of the trainer's own."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from rich.cells import cell_len

import trainer
from tests.tui.console import Console, needs_a_pty
from trainer.game import library
from trainer.game.saves.contents import Save
from trainer.text.lookalikes import lookalike

pytestmark = needs_a_pty
PLAIN_C = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}


def go_on_duty(console):
    console.until("Go on duty")
    console.send("\r")
    console.until("F1 Help")


def test_every_character_of_ours_has_a_lookalike_as_wide():
    files = [*Path(trainer.__file__).parent.rglob("*.py"), *Path(trainer.__file__).parent.rglob("*.yaml")]
    used = {char for file in files for char in file.read_text(encoding="utf-8") if not char.isascii()}
    assert {"═", "å"} <= used
    assert sorted(char for char in used if lookalike(char) == "?") == []
    assert all(lookalike(char).isascii() and len(lookalike(char)) == cell_len(char) for char in used | {"駅"})


@pytest.mark.parametrize(
    ("args", "settings", "shown"),
    [
        (["--ascii"], {"encoding": "ascii"}, "Berga - signalman"),
        ([], {"encoding": "ascii", **PLAIN_C}, "Berga - signalman"),
        ([], {"encoding": "latin-1", "PYTHONIOENCODING": "latin-1"}, "Berga · signalman"),
    ],
)
def test_the_yard_is_drawn_in_what_the_terminal_has(args, settings, shown):
    with Console("play", "01-signalman", *args, **settings) as console:
        go_on_duty(console)
        assert shown in console.text
        assert re.search(r"\+=+ track 1 =", console.text)
        assert "??" not in console.text


def test_the_language_and_the_characters_are_remembered_on_a_terminal_only():
    with Console() as console:
        for keys, shown in (("", "Settings"), ("\x1b[F\x1b[A\r", "Plain characters"), ("\x1b[B\r", "All characters")):
            console.child.send(keys)
            console.until(shown)
        console.child.send("\x1b[A\r")
        console.until("Lektioner")
    with Console(lang=(), encoding="ascii", LANG="en_GB.UTF-8") as console:
        console.until("Borja har")
    piped = subprocess.run(
        [sys.executable, "-m", "trainer", "rules", "DR-48.4d"], capture_output=True, cwd=library.SHIPPED
    )
    assert "§ 48 pt 4 d · Route inspection" in piped.stdout.decode()


@pytest.mark.parametrize("settings", [{"NO_COLOR": "1"}, {"TEXTUAL_THEME": "textual-light"}, {}])
def test_all_text_brings_its_own_paper_and_stands_out_from_it(settings):
    def brightness(colour):
        return sum(int(colour[n : n + 2], 16) * share for n, share in ((0, 0.21), (2, 0.72), (4, 0.07)))

    with Console("play", "01-signalman", COLORTERM="truecolor", **settings) as console:
        go_on_duty(console)
        letters = [cell for row in console.screen.buffer.values() for cell in row.values() if cell.data.isalnum()]
    assert len(letters) > 300
    assert min(abs(brightness(cell.fg) - brightness(cell.bg)) for cell in letters) > 50
    assert all(cell.fg[:2] * 3 == cell.fg for cell in letters) == ("NO_COLOR" in settings)


def test_a_window_can_be_resized_in_mid_game():
    with Console("play", "01-signalman") as console:
        go_on_duty(console)
        for size, shown in (((140, 45), "╭ Goals"), ((30, 8), "window"), ((1, 1), ""), ((80, 24), "Crank frame")):
            console.resize(*size)
            console.until(shown)
        console.child.send("lock a2\r")
        console.until("lock d2")


COLLECTING = """
import gc, trainer.cli
gc.callbacks.append(lambda *_: gc.get_threshold()[0] == 700 and gc.get_freeze_count() and open(MARK, "w").close())
trainer.cli.main()
"""


def test_garbage_is_collected_again_once_the_screen_is_up(tmp_path):
    mark = tmp_path / "collected"
    with Console("play", "01-signalman", start=("-c", f"MARK = {str(mark)!r}{COLLECTING}")) as console:
        go_on_duty(console)
        console.until(lambda: console.child.send("x\x15") and mark.exists())
    assert mark.exists()


BROKEN = """
import trainer.cli, trainer.world.commands as commands, msgspec
commands.COMMANDS["restore"] = msgspec.structs.replace(commands.COMMANDS["restore"], handler=lambda *_: 1 / 0)
trainer.cli.main()
"""


def test_an_unexpected_error_saves_the_game_restores_the_terminal_and_names_the_log(saves):
    with Console("play", "01-signalman", start=("-c", BROKEN)) as console:
        go_on_duty(console)
        console.child.send("lock a2\r")
        console.until("lock d2")
        console.child.send("restore A\r")
        left = console.last_words()
    (save,), (log,) = saves.glob("*.tagvag"), saves.glob("logs/*.log")
    assert (console.child.exitstatus, "Traceback" in left) == (3, False)
    assert all(part in left for part in ("\x1b[?25h", f"Saved: {save}", str(log), "ZeroDivisionError"))
    assert "in perform" in log.read_text(encoding="utf-8")
    assert [given.command.verb for given in Save(save).resume().game.commands] == ["lock"]
    assert trainer.run(save, auto=True).as_dict()["over"]
