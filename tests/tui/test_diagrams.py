"""Diagrams are drawn from the model, whatever its shape, and show only what the seat knows."""

from itertools import cycle

import pytest
from msgspec.structs import replace

from trainer.game import library
from trainer.game.actions import Menus
from trainer.game.chronicle import Chronicle
from trainer.game.game import Game, Setup
from trainer.game.sitting import Sitting
from trainer.line.fields import parse_time
from trainer.line.model import short
from trainer.tui.board.board import Board
from trainer.tui.board.frame import handles
from trainer.tui.board.strip import draw_strip
from trainer.tui.board.yard import draw_yard
from trainer.tui.words import Words
from trainer.world.faults import inject
from trainer.world.outlook import outlook
from trainer.world.state import Fault

UDDEVALLA = library.load("uddevalla")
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
    assert "Bjurhem" in str(draw_strip(sitting.view, Words("en"), width, roomy=False))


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
    assert "101" not in str(draw_strip(sitting.view, Words("en"), 80, roomy=False))
    sitting.tick(5)
    assert "101►" in str(draw_strip(sitting.view, Words("en"), 80, roomy=False))


@pytest.mark.parametrize("seat", UDDEVALLA.network.seats)
def test_every_seat_can_be_drawn_at_any_size(follow, seat):
    sitting = Sitting.begin(replace(UDDEVALLA, start=parse_time("06:20")), Setup((seat,)), "guided")
    follow(sitting, "06:25")
    for lang, size in (("en", (80, 22)), ("sv", (140, 42)), ("sv", (41, 12)), ("en", (116, 30)), ("en", (250, 70))):
        canvas = Board(sitting, Words(lang)).draw(*size)
        assert {len(row) for row in canvas.cells} == {size[0]}
        assert "☻" in str(canvas)


@pytest.mark.parametrize("name", ["main-line", "branch-line"])
def test_every_seat_can_be_drawn_all_through_a_day_of_faults(name):
    scenario = library.load(name)
    seats = tuple(dict.fromkeys((scenario.seat, *scenario.network.seats)))
    game = Game(scenario, Setup(seats, seed=1, faults=25, auto=True))
    sitting = Sitting(Chronicle(game), "practice")
    game.chronicle = None  # a picture of every place at every moment would only take time
    screens = cycle((("en", (80, 22)), ("sv", (140, 42)), ("sv", (80, 22)), ("en", (116, 30)), ("sv", (41, 12))))
    while not game.over and game.now < game.network.last_due:
        game.advance(game.now + 700)
        next(screens)  # so that each seat has each screen in turn
        for sitting.seat, (lang, size) in zip(game.network.seats, screens, strict=False):
            canvas = Board(sitting, Words(lang)).draw(*size)
            assert {len(row) for row in canvas.cells} == {size[0]}
            assert "☻" in str(canvas)


def watch(sit, target, seat, *faults):
    """Computer staff work the seat, and the faults are there from the start."""
    sitting = sit(target, seat)
    sitting.chronicle.game = Game(sitting.game.scenario, Setup((seat,), auto=True, duties="full"))
    for fault in faults:
        inject(sitting.game.world, fault)
    return sitting


def run_until(sitting, holds):
    while not holds(sitting.view):
        assert not sitting.game.over, "the run ended first"
        sitting.game.advance(sitting.game.now + 1)


def train_near(sitting, number, metres):
    def holds(view):
        return any(t.number == number and abs(t.head) < metres for t in outlook(sitting.game.world, view.me).trains)

    return holds


def row_with(picture, text):
    return next(y for y, row in enumerate(str(picture).splitlines()) if text in row)


def screen(sitting, size=(80, 22)):
    return " ".join(str(Board(sitting, Words("en")).draw(*size)).split())


def test_trains_keep_left_past_a_post_on_double_track(sit):
    sitting = watch(sit, "main-line", "Tallmon/post-keeper")
    run_until(sitting, train_near(sitting, "22", 100))
    assert row_with(yard(sitting), "◄22") == row_with(yard(sitting), "═‹═")
    run_until(sitting, train_near(sitting, "11", 100))
    assert row_with(yard(sitting), "11►") == row_with(yard(sitting), "═›═") < row_with(yard(sitting), "═‹═")


@pytest.mark.parametrize(("width", "height"), [(80, 8), (140, 15)])
@pytest.mark.parametrize("name", ["Ekhamra", "Lindesta", "Hallersta", "Sävinge"])
def test_a_station_on_double_track_shows_all_its_points_and_signals(sit, name, width, height):
    sitting = sit("main-line", f"{name}/dispatcher")
    place, canvas = sitting.view.place, yard(sitting, width, height)
    assert things(canvas) >= {*place.points, *place.signals, *(f"track {track}" for track in place.tracks)}
    assert all(f"{short(points)}+" in str(canvas) for points in place.points)


def test_a_train_on_the_wrong_track_comes_in_over_the_crossover(sit):
    sitting = watch(sit, "main-line", "Lindesta/dispatcher", Fault("single-line", "Hallersta", "Lindesta"))
    run_until(sitting, train_near(sitting, "22", 400))
    picture = yard(sitting)
    assert row_with(picture, "◄22") == row_with(picture, "track 2") == row_with(picture, "╳═╳═╳") - 1
    for shown in ("6−", "◄22 wrong", "comes on the wrong track", "Single-line working to Hallersta", "b3-x locked"):
        assert shown in screen(sitting)
    run_until(sitting, train_near(sitting, "22", 100))
    assert row_with(yard(sitting), "◄22") == row_with(picture, "═‹═")


def test_the_wrong_track_routes_share_one_lever_for_each_letter(sit):
    view = sit("main-line", "Hallersta/signalman").view
    levers = [handle for handle in handles(view, each=True) if handle.plate.endswith("-x")]
    assert sorted(lever.plate for lever in levers) == ["a-x", "b-x", "c-x", "d-x"]
    offered = {name for lever in levers for name in lever.target.name.split(",")}
    assert offered == {name for name, route in view.place.routes.items() if route.wrong}


def test_a_block_field_is_red_and_names_the_train_that_has_the_block(sit):
    sitting = watch(sit, "main-line", "Rönnekulla/post-keeper")
    assert "Line block Ekhamra ◄out ○ ►in ○ Lindesta ►out ○ ◄in ○" in screen(sitting)
    run_until(sitting, lambda view: view.office.books["Ekhamra"].fields.coming)
    assert "►in ● 11" in screen(sitting)
    run_until(sitting, lambda view: view.office.books["Lindesta"].fields.spent)
    assert "locked after 11" in screen(sitting)
    assert "locked after 11" in screen(sitting, (140, 40))


def test_dead_wires_are_shown(sit):
    sitting = watch(sit, "main-line", "Lindesta/dispatcher", Fault("wires", "Lindesta", "Ekhamra"))
    assert "Line block Rönnekulla FAILED" in screen(sitting)
    assert "DEAD" in screen(sitting)


def test_a_flaw_or_a_dark_lamp_is_not_drawn_until_it_is_known(sit):
    sitting = watch(sit, "branch-line", "Hällebo/dispatcher")
    before = yard(sitting).cells, screen(sitting)
    for fault in (Fault("stuck", "Hällebo", "signal B"), Fault("lamp", "Hällebo", "signal A")):
        inject(sitting.game.world, fault)
    assert (yard(sitting).cells, screen(sitting)) == before
    run_until(sitting, lambda view: view.board.to_light)
    assert "◌A›" in screen(sitting)
    assert "To light: A" in screen(sitting)
    run_until(sitting, lambda view: view.board.protected)
    assert "HANGS" in screen(sitting)
    assert "Signal B hangs at clear, guarded from" in screen(sitting)


@pytest.mark.parametrize("place", ["Lövhult", "Tingsvägen", "Sågen"])
def test_a_place_without_signals_is_not_drawn_with_any(sit, place):
    seat = next(seat for seat in library.load("branch-line").network.seats if seat.startswith(place))
    canvas = Board(sit("branch-line", seat), Words("en")).draw(140, 40)
    assert not [thing for thing in things(canvas) if thing.startswith("signal")]


def test_the_halt_shows_who_waits_and_signal_14(sit):
    sitting = watch(sit, "branch-line", "Lövhult/post-keeper", Fault("passengers", "Lövhult", train="51"))
    assert "Passengers waiting for 51" in screen(sitting)
    assert "Signal 14 not shown" in screen(sitting)
    run_until(sitting, train_near(sitting, "51", 300))
    for shown in ("51 to stop", "SHOWN, 51 has answered", "if asked 05:40", "passengers wait"):
        assert shown in screen(sitting)


def test_the_barriers_sink_and_then_the_crossing_signal_shows_white(sit):
    sitting = watch(sit, "main-line", "Kvarnvägen/crossing-keeper")
    run_until(sitting, lambda view: view.board.barrier == "lowering")
    start = str(yard(sitting))
    for shown in ("♪", "RINGING", "GOING DOWN", "● red, stop", "repeater"):
        assert shown in screen(sitting)
    sitting.game.advance(sitting.game.now + 8)
    assert 0.4 < outlook(sitting.game.world, sitting.view.me).barrier < 0.7
    assert str(yard(sitting)) != start
    run_until(sitting, lambda view: view.board.barrier == "down")
    assert "○ white, road shut" in screen(sitting)


def test_what_there_is_no_room_for_on_a_small_screen_is_counted(sit):
    faults = (Fault("shunters", "Hallersta", "Sävinge"), Fault("wagons", "Hallersta", "track 1"))
    faults += (Fault("crowd", "Hallersta"), Fault("fog", "Hallersta"))
    sitting = watch(sit, "main-line", "Hallersta/dispatcher", *faults)
    assert "• Wagons on track 1 +2" in screen(sitting)
    for shown in ("Bear in mind", "Wagons on track 1", "Crowd on the platform", "Fog", "spare engine"):
        assert shown in screen(sitting, (140, 42))


@pytest.mark.parametrize("seat", ["Lindesta/dispatcher", "Hallersta/dispatcher", "Kvarnvägen/crossing-keeper"])
def test_every_thing_in_the_picture_has_a_menu(sit, seat):
    sitting = watch(sit, "main-line", seat, Fault("shunters", "Hallersta", "Sävinge"))
    menus = Menus(sitting.view, "en")
    # The spare engine has a menu only while a train wants its help.
    for thing in things(yard(sitting, 140, 15)):
        assert thing == "engine" or menus.for_thing(thing), thing
