"""Diagrams are drawn from the model, whatever its shape, and show only what the seat knows."""

from itertools import cycle

import pytest

from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.tui.board.board import Board
from trainer.tui.board.strip import draw_strip
from trainer.tui.board.yard import draw_yard
from trainer.tui.words import Words
from trainer.world.outlook import outlook

LINE = """
places:
  - {name: Alby, km: 0, tracks: 3}
  - {name: Berga, km: 6, %s}
  - {name: Dala, km: 12}
trains:
  - number: 1
    calls: [{at: Alby, dep: "08:00"}, {at: Berga, arr: "08:08", dep: "08:10", track: 1}, {at: Dala, arr: "08:18"}]
"""


def yard(sitting, width=80, height=9):
    sight = outlook(sitting.game.world, sitting.view.me)
    return draw_yard(sitting.view, sight, Words("en"), width, height, sitting.game.now)


def things(canvas):
    return {cell[3].name for row in canvas.cells for cell in row if cell[3] and cell[3].kind == "thing"}


def test_a_single_track_has_no_points_at_its_ends(sit, write):
    picture = str(yard(sit(write(LINE % "tracks: 1, siding: no"), "Berga/dispatcher")))
    assert "track 1" in picture
    assert not set("╔╗╚╝") & set(picture)


def test_twenty_tracks_are_all_shown_where_there_is_room(sit, write):
    sitting = sit(write(LINE % "tracks: 20"), "Berga/dispatcher")
    place = sitting.view.place
    assert things(yard(sitting, 140, 26)) >= {*place.points, *place.signals, *(f"track {t}" for t in place.tracks)}


def test_a_small_screen_keeps_the_tracks_in_use_and_says_what_it_leaves_out(sit, write):
    picture = str(yard(sit(write(LINE % "tracks: 20"), "Berga/dispatcher", until="08:09")))
    for shown in ("1►", "track 20", "+15 tracks not shown"):
        assert shown in picture


def test_a_terminus_has_buffer_stops(sit, write):
    picture = str(yard(sit(write(LINE % "tracks: 2"), "Alby/dispatcher")))
    assert picture.count("╠") == 3
    assert "Berga ›" in picture
    assert "‹ " not in picture.replace("A‹", "").replace("B‹", "")


@pytest.mark.parametrize(("width", "height"), [(80, 8), (140, 16)])
def test_a_junction_shows_every_line_signal_and_set_of_points(sit, width, height):
    sitting = sit("uddevalla", "Öxnered/dispatcher")
    place, canvas = sitting.view.place, yard(sitting, width, height)
    assert things(canvas) >= {*place.points, *place.signals}
    assert all(name in str(canvas) for name in place.legs)
    assert all(f"●{name[-1]}" in str(canvas) for name in place.signals)
    assert "Bjurhem" in str(draw_strip(sitting.view, width, roomy=False))


def test_points_are_drawn_as_the_seat_knows_them(sit):
    sitting = sit("short-line")
    before = str(yard(sitting))
    here = sitting.game.world.places["Berga"]
    here.points["points 2"].reverse, here.defects["siding"] = True, "wagon"
    assert str(yard(sitting)) == before
    here.board.disturbed["points 2"] = sitting.game.now + 1
    assert "2 not seen" in str(yard(sitting))
    sitting.game.advance(sitting.game.now + 2)
    sitting.give([sitting.game.parse(sitting.seat, "look siding")])
    sitting.game.advance(sitting.game.now + 60)
    assert "siding !" in str(yard(sitting))


def test_the_strip_has_no_train_until_it_is_reported(sit):
    sitting = sit("short-line", until="09:50:02")
    assert sitting.game.world.state.runs["101"].motion
    assert "101" not in str(draw_strip(sitting.view, 80, roomy=False))
    sitting.tick(5)
    assert "101►" in str(draw_strip(sitting.view, 80, roomy=False))


@pytest.mark.parametrize("seat", library.load("uddevalla").network.seats)
def test_every_seat_can_be_drawn_at_any_size(sit, seat):
    sitting = sit("uddevalla", seat, level="guided", until="06:25")
    for lang, size in (("en", (80, 22)), ("sv", (140, 42)), ("sv", (41, 12)), ("en", (116, 30)), ("en", (250, 70))):
        canvas = Board(sitting, Words(lang)).draw(*size)
        assert {len(row) for row in canvas.cells} == {size[0]}
        assert "☻" in str(canvas)


@pytest.mark.parametrize("name", ["main-line", "branch-line"])
def test_every_seat_can_be_drawn_all_through_a_day_of_faults(sit, name):
    sitting = sit(name)
    sitting.game = game = Game(sitting.game.scenario, Setup((sitting.seat,), seed=1, faults=25, auto=True))
    screens = cycle((("en", (80, 22)), ("sv", (140, 42)), ("sv", (80, 22)), ("en", (116, 30)), ("sv", (41, 12))))
    while not game.over and game.now < game.network.last_due:
        game.advance(game.now + 700)
        next(screens)  # so that each seat has each screen in turn
        for sitting.seat, (lang, size) in zip(game.network.seats, screens, strict=False):
            canvas = Board(sitting, Words(lang)).draw(*size)
            assert {len(row) for row in canvas.cells} == {size[0]}
            assert "☻" in str(canvas)
