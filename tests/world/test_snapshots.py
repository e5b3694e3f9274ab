"""A game that is taken up from a snapshot runs on just as the one that it was taken from."""

import pytest

DOUBLE, BLOCK = "double: yes", "double: yes, line-block: yes"
STOPPING = "101: Alby 08:00, Berga 08:07-08:09, Dala 08:16"
PASSING = "101: Alby 08:00, Dala 08:12"
BOTH_WAYS = ("101: Alby 08:00, Berga 08:07", "102: Berga 08:02, Alby 08:09")
TURNING = "101 goods: Alby 08:00, Berga 08:08-08:14 +shunt, Alby 08:22"

# What Berga is, the trains, the faults, the rest of the line, and the event at which the snapshot is taken.
SITUATIONS = {
    "single line": (DOUBLE, BOTH_WAYS, ["single-line, thing: Alby"], {"alby": DOUBLE}, "left 102"),
    "line block": ("kind: block-post", [PASSING], [], {"alby": BLOCK}, "restore A"),
    "failed block": (
        "kind: block-post", [PASSING], ["line-block, place: Alby, thing: Dala"], {"alby": BLOCK}, "block-failed",
    ),
    "wires down": ("", [STOPPING], ["wires, thing: Dala, for: 20m"], {}, "departed 101"),
    "signal station": ("", [STOPPING], ["signal-station"], {}, "got-ut 101"),
    "hanging signal": ("", [STOPPING], ["stuck, thing: A, for: 5m", "fog"], {}, "protect A"),
    "dusk": ("", [STOPPING], ["hoist, thing: A"], {"night": "08:05-08:12"}, "light A"),
    "barriers": ("kind: level-crossing", [PASSING], ["cart", "fog"], {"norms": True}, "shut"),
    "request stop": ("kind: halt", ["101: Alby 08:00, Berga 08:06?, Dala 08:13"], ["late, train: 101"], {}, "got-ut"),
    "siding": ("kind: siding", [TURNING], [], {}, "throw 2"),
    "shunters": ("shunting-signal: yes", [STOPPING], ["shunters, thing: Alby, for: 30m"], {}, "shunt"),
    "drawing up": ("", [STOPPING], ["draw-up, train: 101"], {}, "drawn-up 101"),
    "wagons": ("", [STOPPING], ["wagons, thing: track 2"], {}, "entered 101"),
    "parting": ("", [STOPPING], ["parting, train: 101"], {}, "tail 101"),
    "stalling": ("", [STOPPING], ["stall, train: 101"], {}, "got-ut 101"),
    "banking": ("engine: yes", [STOPPING], ["power, train: 101"], {}, "departed 101"),
}  # fmt: skip


@pytest.mark.parametrize("situation", SITUATIONS)
def test_a_snapshot_taken_in_the_thick_of_it_runs_on_to_the_same_events(shift, situation):
    place, trains, faults, line, moment = SITUATIONS[situation]
    berga = shift(place, *trains, seats=[], events=[f"fault: {fault}" for fault in faults], **line)
    berga.until(moment)
    game, copy, so_far = berga.game, berga.game.fork(), len(berga.game.world.events)
    berga.runs_out()
    copy.advance(copy.scenario.end)
    assert copy.world.events and copy.world.events == game.world.events[so_far:]
    assert copy.judge.record == game.judge.record


def test_a_snapshot_keeps_the_colleague_at_work_for_a_player_with_core_duties(shift):
    berga = shift("staff: [dispatcher], level-crossing: west", night="08:30-16:00")
    berga.do("lock a2", "clear A")
    berga.accept()
    game, copy, so_far = berga.game, berga.game.fork(), len(berga.game.world.events)
    berga.at("08:15")
    copy.advance(game.now)
    assert copy.world.events == game.world.events[so_far:]
    assert "lift" in [event.kind for event in copy.world.events]
