"""What users of other simulators report, and must never happen here. The other kinds are tested where they belong:

- a loaded game differs from the saved one: game/test_saves.py
- no way back from a mistake: world/test_recovery.py and tui/test_pacing.py
- a layout that is accepted and then crashes: files/
- a player who drops, a seat that cannot be freed, a dead link: net/test_seats.py
- a missing serial port: panel/test_bus.py
"""

import json
import os
import subprocess
import sys

import pytest

from trainer.game import library
from trainer.game.chronicle import Chronicle
from trainer.game.sitting import Sitting


def watch(seat, speed, frame, until):
    """As the screen runs it, a frame at a time."""
    sitting = Sitting(Chronicle(seat.game), "exam")
    while not sitting.over and seat.clock < until:
        sitting.set_speed(speed)
        sitting.tick(frame)


@pytest.mark.parametrize(("speed", "frame"), [(1, 0.1), (60, 0.1), (600, 2)])
def test_at_any_speed_a_train_leaves_on_time_and_stops_for_a_red_signal(shift, speed, frame):
    berga = shift(speed=130)
    berga.until("got-kan 101")
    berga.do("klart 101")
    watch(berga, speed, frame, until="08:15")
    assert berga.events("got-ut 101")[0].time // 60 == 8 * 60
    assert (berga.kmh(), round(berga.metres_to("signal A")), berga.events("overran 101")) == (0, 15, [])


@pytest.mark.parametrize("metres", [400, 120, 40, 16])
def test_a_train_goes_on_wherever_it_was_when_its_signal_cleared(shift, metres):
    berga = shift()
    berga.do("lock a2")
    berga.accept()
    berga.kmh_at("signal A", before=metres)
    berga.do("clear A")
    assert berga.until("stopped 101 track 2")


def test_midnight_comes_and_summer_time_moves_nothing(tmp_path):
    (line := tmp_path / "night.yaml").write_text(
        "places: [{name: A, km: 0}, {name: B, km: 8}, {name: C, km: 16}]\n"
        "trains: [{number: 1, calls: [{at: A, dep: 23:45}, {at: B, arr: 23:58, dep: 02:30}, {at: C, arr: 03:05}]}]"
    )

    def run(zone, *options):
        command = [sys.executable, "-m", "trainer", "run", str(line), "--auto", "--json", *options]
        return json.loads(
            subprocess.run(command, env=os.environ | {"TZ": zone}, capture_output=True, cwd=library.SHIPPED).stdout
        )

    assert run("UTC0", "--until", "24:00")["time"] in ("00:00:00", "24:00:00")
    plain, shifting = run("UTC0"), run("CET-1CEST,J1/2,J365/3")
    assert (plain["passed"], plain["digest"]) == (True, shifting["digest"])


def test_trains_from_both_ends_at_once_neither_fill_the_loop_nor_get_signals_together(shift):
    east = [f"{n}: Alby 08:00, Berga 08:07-08:08, Dala 08:15" for n in (1, 3, 5, 7)]
    west = [f"{n}: Dala 08:00, Berga 08:07-08:08, Alby 08:15" for n in (2, 4, 6, 8)]
    berga = shift("", *east, *west, seats=())
    while not berga.game.over:
        berga.game.step()
        assert not {"signal A", "signal B"} <= berga.view.board.cleared.keys()
    berga.runs_out()


def test_undoing_what_the_lesson_had_set_costs_nothing(shift):
    berga = shift(start="07:47", events=["at: 07:46, as: Berga/dispatcher, do: [throw 1 reverse, lock a1]"])
    assert "route a1" in berga.view.levers
    berga.do("unlock a1", "throw 1 normal")
    berga.wait(240)
    assert berga.game.judge.record.findings == []


def test_what_is_worked_on_does_not_grow_with_the_hours(shift):
    """A screen that froze late in a game would be the sign of it. Only the record may grow."""
    trains = [f"{n}: Alby {n:02}:00, Berga {n:02}:07-{n:02}:09, Dala {n:02}:16" for n in range(1, 24)]
    berga = shift("", *trains, seats=())
    chronicle = Chronicle(berga.game)
    berga.runs_out()
    # An hour has one mark with a train on the line, and one without.
    noon, night = chronicle.marks[24:26], chronicle.marks[-4:-2]
    assert night[0].time - noon[0].time > 8 * 3600
    early, late = (sorted(len(mark.snapshot) for mark in hour) for hour in (noon, night))
    assert all(after < 1.1 * before for before, after in zip(early, late, strict=True))
