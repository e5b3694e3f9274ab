"""Manual line block on double track, with a block post half way. The test keeps the post.

Alby ══ 101, 103 ▶ ══ A ═ Berga ═ B ══════ Dala
"""

import pytest

BLOCK = "double: yes, line-block: yes"
TRAINS = ("101: Alby 08:00, Dala 08:12", "103: Alby 08:08, Dala 08:20")


@pytest.fixture
def line(shift):
    def begin(*events, seats=("post-keeper",), trains=TRAINS):
        return shift("kind: block-post", *trains, alby=BLOCK, seats=seats, events=events, duties="full")

    return begin


def let_by(post, train="101"):
    post.until(f"got-block {train}")
    post.do("clear A")
    post.until(f"cleared {train}")


def test_the_block_stands_in_for_the_train_reports(line):
    post = line(seats=[])
    post.runs_out()
    for place in ("Alby", "Berga", "Dala"):
        assert not [word for word in ("kan", "klart", "ut", "in") if post.events(f"{word} at {place}")]
    assert [event.train for event in post.events("block") + post.events("unblock")] == ["101", "103"] * 2


def test_a_signal_that_has_gone_back_is_locked_until_the_block_ahead_is_freed(line):
    post = line()
    let_by(post)
    post.do("restore A")
    assert (
        post.refusal("clear A")
        == "Signal A has been used, and stays locked until the section is blocked and freed again, or reset."
    )
    post.do("block 101")
    assert (
        post.refusal("clear A") == "Signal A is locked by the line block until the next block place frees the section."
    )
    post.until("got-unblock 101")
    post.do("clear A")


def test_the_block_ahead_is_blocked_only_once_the_signal_is_back(line):
    post = line()
    let_by(post)
    assert (
        post.refusal("block 101")
        == "The field will not move until the signal has been cleared for train 101 and put back to stop."
    )
    post.do("restore A", "block 101")
    assert post.events("got-block 101 Berga at Dala")


def test_the_block_behind_is_freed_only_in_the_order_of_work(line):
    post = line()
    assert post.refusal("unblock 101") == "No section has been blocked towards you for train 101."
    post.until("got-block 101")
    post.do("clear A")
    assert post.refusal("unblock 101") == "The field will not move until train 101 has run over the rail contact."
    post.until("cleared 101")
    assert post.refusal("unblock 101") == "The field will not move while signal A is clear."
    post.do("restore A", "unblock 101")
    assert post.until("got-unblock 101 at Alby").thing == "Berga"


def test_the_next_train_is_held_at_its_station_until_the_post_frees_the_block(line):
    post = line()
    let_by(post)
    post.do("restore A", "block 101")
    post.at("08:15")
    assert not post.events("departed 103 at Alby")
    post.do("unblock 101")
    assert post.until("departed 103 at Alby").time < post.events("unblock 101")[0].time + 180


def test_the_two_directions_have_their_own_fields(line):
    post = line(trains=(TRAINS[0], "102: Dala 08:00, Alby 08:12"))
    post.until("got-block 102")
    post.do("clear B")
    let_by(post)
    post.do("restore A", "block 101")
    assert post.view.board.signals["signal B"] == 1
    post.until("cleared 102")
    post.do("restore B", "block 102", "unblock 102", "unblock 101")
    post.until("stabled 102 at Alby")


def test_a_signal_put_back_with_no_train_is_freed_by_finding_the_block_empty_and_resetting(line):
    post = line()
    post.do("clear A", "restore A")
    assert post.refusal("clear A")
    post.do("empty Dala")
    assert post.until("got-empty").value == "answer"
    assert post.refusal("clear A")
    post.do("reset Dala")
    let_by(post)


@pytest.mark.parametrize("command", ["empty Dala", "reset Dala"])
def test_a_white_field_needs_no_resetting(line, command):
    assert line().refusal(command) == "The field towards Dala is white: nothing is blocked."


def test_the_iron_does_not_know_that_a_block_that_is_reset_still_holds_a_train(line):
    post = line("fault: stall, train: 101, for: 30m")
    let_by(post)
    post.do("restore A", "block 101", "unblock 101", "reset Dala")
    post.until("got-block 103")
    post.do("clear A")
    post.until("passed 103")
    assert not post.events("cleared 101 at Dala")


def test_a_failed_block_shows_itself_when_it_is_worked_and_then_locks_nothing(line):
    post = line("when: got-block 101, fault: line-block, place: Alby, thing: Dala")
    let_by(post)
    post.do("restore A")
    assert not post.events("block-failed")
    post.do("block 101")
    assert all(post.events(f"block-failed at {place}") for place in ("Alby", "Berga", "Dala"))
    assert not post.events("got-block Berga at Dala")
    assert post.refusal("unblock 101") == "The line block is out of order."
    post.do("clear A")


def test_trains_are_reported_by_wire_until_the_block_is_mended_in_a_gap_between_them(line):
    trains = (*TRAINS, "105: Alby 08:50, Dala 09:02")
    post = line("at: 07:58, fault: line-block, place: Alby, thing: Dala, for: 5m", seats=[], trains=trains)
    post.runs_out()
    assert post.events("ut 101") and post.events("in 101")
    assert post.events("block-mended")[0].time > post.events("cleared 101 at Dala")[0].time
    assert post.events("block 105") and not post.events("ut 105")
