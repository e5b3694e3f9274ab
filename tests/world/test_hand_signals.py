"""Hand signals to a train that has run past a signal at stop, and taking back signal 51."""

import pytest


def found(seat):
    return [(f.rule, f.level, f.train) for f in seat.game.judge.record.findings if f.seat == seat.seat]


def overrun(post, train):
    post.until(f"whistle {train}")
    post.until_within(150, "signal A", train)
    post.do(f"show 46a {train}")
    post.until(f"overran {train}")
    post.wait(40)


@pytest.mark.parametrize("signal", ["49", "50", "51"])
def test_a_train_that_has_overrun_a_post_is_not_to_be_waved_into_an_occupied_block(shift, signal):
    trains = "101: Alby 08:00, Dala 08:12", "103: Alby 08:08, Dala 08:20"
    post = shift("kind: block-post", *trains, seats=["post-keeper", "Dala/dispatcher"])
    dala = post.colleague("Dala/dispatcher")
    dala.until("got-kan 101")
    dala.do("klart 101")
    post.until("got-ut 101")
    post.do("look line", "clear A", "watch 101")
    post.until("cleared 101")
    post.do("restore A", "in 101", "ut 101")
    dala.until("got-kan 103")
    dala.do("klart 103")
    overrun(post, "103")
    post.do(f"show {signal} 103")
    assert ("DR-39.3a", "danger", "103") in found(post)


@pytest.mark.parametrize("duties", ["core", "full"])
@pytest.mark.parametrize(("kind", "keeper"), [("block-post", "post-keeper"), ("bridge", "bridge-keeper")])
def test_nor_towards_an_obstruction(shift, kind, keeper, duties):
    events = ["when: overran 101, fault: obstruction, place: Dala, thing: Alby"]
    post = shift(f"kind: {kind}", "101: Alby 08:00, Dala 08:12", seats=[keeper], events=events, duties=duties)
    overrun(post, "101")
    post.until("got-obstructed")
    post.do("show 51 101")
    assert ("DR-43.1", "danger", "101") in found(post)


@pytest.mark.parametrize(("signal", "breach"), [("49", True), ("50", True), ("51", False)])
def test_into_a_free_block_it_goes_on_signal_51_alone(shift, signal, breach):
    post = shift("kind: block-post", "101: Alby 08:00, Dala 08:12", seats=["post-keeper"], duties="full")
    overrun(post, "101")
    post.do("look line", f"show {signal} 101")
    assert (("DR-53.23", "breach", "101") in found(post)) == breach


def test_the_flag_at_the_mast_takes_back_a_51_that_the_driver_has_not_seen(shift):
    berga = shift(
        "",
        "101: Alby 08:00, Berga 08:16 on 2",
        places="{name: Alby, km: 0}, {name: Berga, km: 14, staff: [dispatcher]}",
    )
    berga.do("lock a2")
    berga.accept()
    berga.do("go A", "show 51 101")
    assert not berga.events("whistle 101")
    berga.do("show 46b 101")
    berga.until("waiting 101")
    berga.wait(120)
    assert not berga.events("entered 101")


def test_a_51_that_was_taken_back_does_not_excuse_the_stop_signal(berga):
    berga.accept()
    berga.do("show 51 101", "show 46a 101", "lock a2", "clear A", "go platform")
    berga.until("stopped 101")
    assert ("DR-53.14", "remark", "101") in found(berga)
