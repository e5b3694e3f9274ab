"""Who has which seat, what happens when he goes, and who answers for it."""

import pytest

from tests.net.club import DEADLINE, until
from trainer.game.report import Report
from trainer.net import protocol as p
from trainer.net import reception
from trainer.net.client import Refused
from trainer.net.programs import Staff

DISPATCHER, SIGNALMAN, ULVSTA = "Mossle/dispatcher", "Mossle/signalman", "Ulvsta/dispatcher"


@pytest.fixture
def only_game_time(monkeypatch):
    monkeypatch.setattr(reception, "GRACE", 3 * DEADLINE)


async def test_the_clock_waits_until_enough_have_taken_seats(club):
    host = await club.host(wait_for=2)
    anna, bo = await club.join("Anna", DISPATCHER), await club.join("Bo")
    assert (host.state, bo.lobby.awaited) == ("waiting", 1)
    began = anna.frame.time
    await bo.ask(p.Take(["mossle/SIGNALVAKT"]))
    await until(lambda: anna.frame.time > began)
    assert (anna.frame.clock, bo.frame.seats) == ("running", [SIGNALMAN])


async def test_one_can_come_late_take_several_seats_and_change(club):
    host = await club.host()
    club.advance(90)
    anna = await club.join("Anna", DISPATCHER)
    assert anna.mirror.view(DISPATCHER).board.workings == host.hosting.game.view(DISPATCHER).board.workings != {}
    assert anna.log(DISPATCHER)
    await anna.ask(p.Take([SIGNALMAN, ULVSTA]), p.Leave(DISPATCHER))
    await until(lambda: anna.frame.seats == anna.own.seats == [SIGNALMAN, ULVSTA])
    assert host.hosting.holders == {SIGNALMAN: "Anna", ULVSTA: "Anna"}


async def test_a_taken_seat_is_refused_by_name_and_none_of_those_asked_for_is_given(club):
    host = await club.host()
    await club.join("Anna", DISPATCHER)
    with pytest.raises(Refused) as refusal:
        await club.join("Bo", DISPATCHER)
    assert refusal.value.say("en") == "Mossle/dispatcher is taken by Anna. Choose another seat."
    assert await (await club.join("Bo")).ask(p.Take([SIGNALMAN, DISPATCHER])) == ["seat-taken"]
    assert host.hosting.holders == {DISPATCHER: "Anna"}


async def test_a_watcher_sees_a_seat_and_cannot_work_it_and_a_player_cannot_watch(club):
    host = await club.host()
    anna, bo = await club.join("Anna", DISPATCHER), await club.join("Bo")
    assert await bo.ask(p.Watch(DISPATCHER), p.Do(1, DISPATCHER, "say boo")) == ["not-your-seat"]
    assert await anna.ask(p.Watch(SIGNALMAN)) == ["watch-seated"]
    await anna.done(DISPATCHER, "say good day")
    await until(lambda: bo.frame.seats and "good day" in " ".join(bo.log(DISPATCHER)))
    assert [given.command.args for given in host.hosting.game.commands] == [("good day",)]


async def test_speech_stays_at_the_station_and_the_telegraph_and_the_chat_go_further(club):
    await club.host()
    anna, bo, cia = [await club.join(*each) for each in (("Anna", DISPATCHER), ("Bo", SIGNALMAN), ("Cia", ULVSTA))]
    await anna.done(DISPATCHER, "say coffee is ready; wire Ulvsta send buns")
    club.advance(60)
    anna.send(p.Chat("back in a minute"))
    await until(lambda: bo.all(p.Said) and cia.all(p.Said) and bo.frame.time == cia.frame.time == anna.frame.time)
    await until(lambda: "send buns" in " ".join(cia.log(ULVSTA)) and "coffee" in " ".join(bo.log(SIGNALMAN)))
    assert "coffee" not in " ".join(cia.log(ULVSTA))
    assert "buns" not in " ".join(bo.log(SIGNALMAN))
    assert [(said.name, said.text["en"]) for said in cia.all(p.Said)] == [("Anna", "back in a minute")]


async def test_a_dropped_seat_is_kept_for_one_game_minute(club, only_game_time):
    host, proxy = await club.host(), await club.proxy()
    await club.join("Anna", DISPATCHER, port=proxy.port)
    proxy.cut(shut=True)
    await until(lambda: not host.guests)
    club.advance(59)
    assert host.hosting.holders == {DISPATCHER: "Anna"}
    club.advance(1)
    assert host.hosting.holders == {}


async def test_or_for_five_real_seconds(club):
    host, proxy = await club.host(), await club.proxy()
    await club.join("Anna", DISPATCHER, port=proxy.port)
    bo = await club.join("Bo")
    proxy.cut(shut=True)
    await until(lambda: bo.lobby.people[0] == p.Company("Anna", "player", present=False, kept=[DISPATCHER]))
    assert (reception.GRACE, host.hosting.holders, host.state) == (5, {}, "waiting")


async def test_a_link_that_has_gone_silent_is_found_dead_at_both_ends(club, monkeypatch):
    for module in ("server", "client"):
        monkeypatch.setattr(f"trainer.net.{module}.PING_EVERY", 0.1)
        monkeypatch.setattr(f"trainer.net.{module}.PING_PATIENCE", 1)
    host, proxy = await club.host(), await club.proxy()
    anna = await club.join("Anna", DISPATCHER, port=proxy.port)
    proxy.flowing.clear()
    await until(lambda: not host.guests and anna.state == "down")
    proxy.cut()
    await until(lambda: anna.state == "up")
    assert host.hosting.holders == {DISPATCHER: "Anna"}


async def test_staff_take_over_in_mid_procedure_and_the_seat_comes_back_with_a_note(club, only_game_time):
    host, proxy = await club.host(), await club.proxy()
    anna, game = await club.join("Anna", DISPATCHER, port=proxy.port), host.hosting.game
    await anna.done(DISPATCHER, "route 362")
    proxy.cut(shut=True)
    await until(lambda: not host.guests)
    club.advance(420)
    assert any(event.kind == "announce" and event.train == "362" for event in game.world.events)
    proxy.cut()
    (note,) = await until(lambda: anna.cards("news"))
    assert note.text["en"].startswith("You were away from 12:01 to 12:08. A colleague did")
    assert anna.frame.seats == [DISPATCHER]
    assert host.hosting.holders == {DISPATCHER: "Anna"}


async def test_a_seat_that_someone_else_has_taken_meanwhile_stays_his(club):
    host, proxy = await club.host(), await club.proxy()
    anna = await club.join("Anna", DISPATCHER, SIGNALMAN, port=proxy.port)
    proxy.cut(shut=True)
    await until(lambda: not host.guests)
    await club.join("Bo", DISPATCHER)
    proxy.cut()
    await until(lambda: anna.frame.seats == [SIGNALMAN])
    assert host.hosting.holders == {DISPATCHER: "Bo", SIGNALMAN: "Anna"}


async def test_findings_and_scores_go_to_whoever_held_the_seat(club):
    host = await club.host()
    anna, inga = await club.join("Anna", DISPATCHER), await club.instructor()
    await anna.done(DISPATCHER, "in 61")  # it has not even whistled
    club.advance(5)
    (card,) = await until(lambda: anna.cards("finding"))
    await anna.ask(p.Leave(DISPATCHER))
    bo = await club.join("Bo", DISPATCHER)
    await inga.ask(p.End())
    report = (await until(lambda: bo.reports))["en"]
    assert (card.finding.rule, "Anna") in [(finding["rule"], finding["person"]) for finding in report["findings"]]
    assert "Bo" not in [finding["person"] for finding in report["findings"]]
    assert report["people"]["Anna"]["arose"] > report["people"]["Anna"]["met"] > report["people"]["Bo"]["arose"] == 0
    assert (bo.cards("finding"), card.finding.events) == ([], [])
    assert report["digest"] == Report(host.hosting.game).as_dict()["digest"]


async def test_a_steward_can_free_a_seat(club):
    host = await club.host()
    anna, inga = await club.join("Anna", DISPATCHER), await club.instructor()
    await inga.ask(p.Free(DISPATCHER))
    await until(lambda: not anna.frame.seats and anna.all(p.Said))
    assert anna.all(p.Said)[0].text["en"] == "Inga has given Mossle/dispatcher back to computer staff. It was Anna's."
    assert (host.hosting.holders, await anna.ask(p.Do(1, DISPATCHER, "halt"))) == ({}, ["not-your-seat"])


async def test_someone_who_is_removed_gets_back_in_neither_by_token_nor_by_code(club):
    host = await club.host()
    anna, bo, inga = await club.join("Anna", DISPATCHER), await club.join("Bo"), await club.instructor()
    await inga.ask(p.Remove("anna"))
    with pytest.raises(Refused) as refusal:
        await anna.task
    assert (refusal.value.reason, host.hosting.holders) == ("removed", {})
    for hello, reason in (({"token": anna.welcome.token}, "removed"), ({"name": "Not Anna"}, "wrong-code")):
        assert [message["reason"] for message in await (await club.bare(**hello)).rest()] == [reason]
    assert (await club.join(token=bo.welcome.token)).welcome.name == "Bo"
    await until(lambda: inga.lobby.codes == host.door.codes)
    assert (await club.join("Cia", code=inga.lobby.codes["player"])).welcome.role == "player"


async def test_a_second_link_with_the_same_token_replaces_the_first(club):
    await club.host()
    anna = await club.join("Anna", DISPATCHER)
    again = await club.join(token=anna.welcome.token)
    with pytest.raises(Refused) as refusal:
        await anna.task
    assert (refusal.value.reason, again.frame.seats) == ("replaced", [DISPATCHER])


async def test_a_name_that_is_in_use_gets_a_number_and_none_of_its_seats(club):
    await club.host()
    await club.join("Anna", DISPATCHER)
    other = await club.join("anna")
    assert (other.welcome.name, other.frame.seats) == ("anna 2", [])


async def test_a_program_with_no_free_seat_is_told_who_has_it(club):
    await club.host()
    await club.join("Anna", DISPATCHER)
    with pytest.raises(Refused) as refusal:
        await Staff(await club.client(paced=True), [DISPATCHER], one=True).run()
    assert "taken by Anna" in refusal.value.say("en")
