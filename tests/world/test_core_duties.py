"""A player who has only the core duties has a colleague for the rest."""

import pytest

BLOCK = "double: yes, line-block: yes"


def own_time(seat):
    """Where he is, and until when he is busy."""
    return seat.view.me.x, seat.view.me.free_at


@pytest.mark.parametrize("duties, done", [("core", True), ("full", False)])
def test_a_colleague_works_the_line_block(shift, duties, done):
    post = shift("kind: block-post", "101: Alby 08:00, Dala 08:12", alby=BLOCK, seats=["post-keeper"], duties=duties)
    post.until("got-block 101")
    post.do("clear A", "watch 101")
    post.until("cleared 101")
    post.do("restore A")
    before = own_time(post)
    post.wait(30)
    assert bool(post.events("got-block 101 Berga at Dala")) == bool(post.events("got-unblock 101 at Alby")) == done
    assert own_time(post) == before


@pytest.mark.parametrize("duties, done", [("core", True), ("full", False)])
def test_a_colleague_lights_the_lamps(shift, duties, done):
    berga = shift(night="07:50-16:00", duties=duties)
    before = own_time(berga)
    berga.until("dusk")
    assert {event.thing for event in berga.events("light")} == ({"platform", "signal A", "signal B"} if done else set())
    assert own_time(berga) == before


@pytest.mark.parametrize("duties, done", [("core", True), ("full", False)])
def test_a_colleague_works_the_barriers(shift, duties, done):
    berga = shift("staff: [dispatcher], level-crossing: west", duties=duties)
    berga.do("lock a2", "clear A")
    berga.accept()
    before = own_time(berga)
    berga.until("stopped 101")
    berga.wait(30)
    assert [bool(berga.events(kind)) for kind in ("ring", "barrier-down", "lift")] == [done] * 3
    assert bool(berga.events("near-miss")) != done
    assert own_time(berga) == before


def test_what_the_colleague_does_neither_earns_nor_costs_the_player_anything(shift):
    berga = shift(night="07:50-16:00")
    berga.at("07:55")
    assert berga.events("light") and not berga.game.judge.record.findings
    assert not berga.game.judge.record.tally.get(berga.seat)
