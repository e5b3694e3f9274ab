import pytest

BOTH_ENDS = ["dispatcher", "Alby/dispatcher"]


@pytest.fixture
def ends(shift):
    berga = shift(seats=BOTH_ENDS)
    return berga.colleague("Alby/dispatcher"), berga


def test_the_register_fills_itself_from_the_telegraph(berga):
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until("stopped 101")
    berga.do("101 in", "sign")
    (entry,) = berga.view.office.closed
    assert (entry.train, entry.leg) == ("101", "Alby")
    assert entry.klart < entry.ut < entry.in_
    assert berga.refusal("sign") == "There is nothing to sign."


def test_klart_is_only_an_answer(ends):
    alby, berga = ends
    assert berga.refusal("klart 101") == "Nobody has asked “Kan 101 avgå?”."
    alby.do("kan 101")
    berga.do("klart 101")
    assert berga.refusal("nej 101") == "Train 101 already has its “klart”."


def test_after_a_nej_the_question_must_be_put_again(ends):
    alby, berga = ends
    alby.do("kan 101")
    berga.do("nej 101")
    assert berga.refusal("klart 101") == "Nobody has asked “Kan 101 avgå?”."
    alby.do("kan 101")
    berga.do("klart 101")


def test_a_cancelled_klart_stays_in_both_registers(ends):
    alby, berga = ends
    alby.do("kan 101")
    berga.do("klart 101")
    alby.do("cancel 101")
    for end in ends:
        assert [entry.cancelled is not None for entry in end.view.office.closed] == [True]
    alby.do("kan 101")


def test_a_block_post_hears_of_a_train_that_the_stations_have_agreed_on(shift):
    post = shift("kind: block-post", "101: Alby 08:00, Dala 08:12", seats=["post-keeper"])
    post.until("got-ut 101")
    assert post.events("klart 101 at Dala")
    assert not post.events("got-kan")
