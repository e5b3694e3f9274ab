"""The telegraph and the telephone when they fail, and a station that has its wire switched through."""

FIRST, SECOND = "101: Alby 08:00, Berga (08:06), Dala 08:12", "103: Alby 09:00, Berga (09:06), Dala 09:12"
LEAVING = "101: Berga 08:00, Dala 08:07"
ALONE = "staff: [dispatcher]"
SWITCHED_THROUGH = "fault: signal-station, place: Berga, for: 45m"


def test_a_dead_telegraph_shows_at_both_ends_at_once_and_carries_nothing(shift):
    berga = shift(ALONE, LEAVING, events=["at: 07:52, fault: telegraph, thing: Dala"], duties="full")
    assert berga.until("wire-dead").time == berga.until("wire-dead at Dala").time
    assert berga.refusal("kan 101") == "The telegraph towards Dala is dead."
    assert not berga.events("got-kan at Dala") and not berga.events("wire-dead at Alby")


def test_the_telephone_carries_the_reports_while_the_telegraph_is_dead(shift):
    berga = shift(ALONE, LEAVING, events=["at: 07:52, fault: telegraph, thing: Dala"], duties="full")
    berga.until("wire-dead")
    berga.do("telephone Dala", "kan 101")
    berga.until("got-klart 101")
    berga.at("08:00")
    berga.do("depart 101", "ut 101")
    assert berga.events("got-ut 101 at Dala")
    assert berga.view.office.books["Dala"].outbound["101"].by_telephone


def test_a_dead_telephone_is_found_only_by_trying_it(shift):
    berga = shift(ALONE, LEAVING, events=["at: 07:52, fault: wires, thing: Dala"], duties="full")
    berga.until("wire-dead telegraph")
    assert not berga.view.office.books["Dala"].cut_off
    berga.do("telephone Dala")
    assert berga.view.office.books["Dala"].cut_off
    assert berga.refusal("kan 101") == "The telephone towards Dala is dead."


def test_a_mended_telegraph_carries_reports_again(shift):
    berga = shift(ALONE, LEAVING, events=["at: 07:46, fault: telegraph, thing: Dala, for: 5m"], duties="full")
    assert berga.until("wire-mended").time - berga.until("wire-dead").time == 300
    berga.do("kan 101")
    berga.until("got-klart 101")


def test_the_lineman_waits_until_the_section_is_empty(shift):
    berga = shift("", FIRST, seats=[], events=["at: 08:02, fault: telegraph, thing: Alby, for: 1m"])
    assert berga.until("wire-mended").time > berga.until("entered 101").time
    berga.runs_out()


def test_with_every_wire_down_a_train_goes_unreported_and_at_sight(shift):
    berga = shift("", LEAVING, seats=[], events=["fault: wires, thing: Dala"])
    berga.until("left 101")
    berga.wait(120)
    assert round(berga.kmh()) == 30
    berga.runs_out()
    assert not berga.events("got-kan at Dala") and not berga.events("got-ut at Dala")


def test_a_signal_station_passes_the_reports_on_with_nobody_at_the_key(shift):
    berga = shift("", FIRST, SECOND, seats=[], events=[SWITCHED_THROUGH])
    berga.until("stabled 101 at Dala")
    assert not [word for word in ("kan", "klart", "ut", "in") if berga.events(f"{word} 101")]
    assert berga.until("klart 101 at Dala").time <= berga.until("got-klart 101 at Alby").time
    assert berga.until("cleared 101 at Dala").time < berga.until("got-in 101 at Alby").time


def test_a_signal_station_takes_up_reporting_again_when_the_controller_asks(shift):
    berga = shift("", FIRST, SECOND, seats=[], events=[SWITCHED_THROUGH])
    berga.runs_out()
    assert [event.value for event in berga.events("status")] == ["signal", "block"]
    assert all(berga.events(f"{word} 103") for word in ("kan", "klart", "ut", "in"))


def test_a_refusal_from_the_far_station_comes_back_through_a_signal_station(shift):
    dala = shift("", FIRST, seats=["Dala/dispatcher"], events=[SWITCHED_THROUGH], duties="full")
    dala.until("got-kan 101")
    dala.do("nej 101")
    dala.until("got-nej 101 at Alby")
    dala.accept()
    assert not dala.events("klart at Berga")


def test_a_station_cannot_switch_its_wire_through_with_a_train_in_its_register(shift):
    berga = shift(ALONE, FIRST, duties="full")
    berga.accept()
    assert berga.refusal("status signal") == "There are trains open in the register. Wait until they are reported in."


def test_a_block_post_divides_the_line_for_as_long_as_it_has_a_wire(shift):
    post = shift("kind: block-post", "101: Alby 08:00, Dala 08:12", seats=["post-keeper"], duties="full")
    assert (
        post.refusal("status signal")
        == "You can still reach a neighbour by wire, so the post must go on dividing the line."
    )
