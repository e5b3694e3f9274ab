"""Whatever one client sends, or fails to read, the host and the others go on."""

import asyncio
import random
import re
import socket
from contextlib import suppress
from typing import get_args

import msgpack
import pytest
from msgspec import inspect
from websockets.exceptions import ConnectionClosed

from tests.net.club import DEADLINE, until
from trainer.game import faults
from trainer.game.recording import recording
from trainer.game.saves.contents import Save
from trainer.net import door, guest
from trainer.net import protocol as p
from trainer.net.links import pipes
from trainer.world.commands.parsing import available, choices

DISPATCHER, SIGNALMAN = "Mossle/dispatcher", "Mossle/signalman"
NASTY = "[b]x[/y]\x1b[2J\x9b31m\x07\r\n\u202e\u2028{0}"
CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202e\u2028]")


async def still_plays(anna):
    await anna.done(DISPATCHER, "halt")
    return anna.state == "up" and None not in anna.heard[1:] and anna.all(p.Declined) == []


async def test_a_client_acts_only_in_its_own_seats(club):
    host = await club.host()
    await club.join("Anna", DISPATCHER)
    bo = await club.join("Bo", SIGNALMAN)
    others = [p.Do(n, seat, "halt") for n, seat in enumerate((DISPATCHER, "Ulvsta/dispatcher", "", "Mossle"), 1)]
    asides = [p.Do(n, SIGNALMAN, line) for n, line in enumerate(("hold Bo", "fault fog", "klart 61"), 5)]
    declined = await bo.ask(*others, *asides, p.Do(9, DISPATCHER, "x", "note"), p.Leave(DISPATCHER))
    assert declined == [*["not-your-seat"] * 4, "no-command", "no-command", "not-your-command", "not-your-seat"]
    assert [given for given in host.hosting.game.progress.given if given.ticket] == []
    assert host.hosting.holders == {DISPATCHER: "Anna", SIGNALMAN: "Bo"}


async def test_a_command_that_is_sent_twice_is_applied_once(club):
    host = await club.host()
    anna = await club.join("Anna", DISPATCHER)
    first, second = p.Do(1, DISPATCHER, "say one"), p.Do(2, DISPATCHER, "say two")
    assert await anna.ask(first, first, second, first, second) == []
    assert [given.command.args for given in host.hosting.game.commands] == [("one",), ("two",)]


@pytest.mark.parametrize(
    "raw",
    [
        b"",
        b"\xc1",
        '{"type": "bye"}',
        msgpack.packb({"type": "launch"}),
        msgpack.packb({"type": "do", "number": 2**63, "seat": SIGNALMAN, "line": "halt"}),
        msgpack.packb({"type": "chat", "text": "ab"}).replace(b"ab", b"\xff\xfe"),
        msgpack.packb({"type": "bye", "x": 0})[:-1] + b"\x91" * 60_000,
        b"\x82\xa4type\xa4take\xa5seats\xdd\xff\xff\xff\xff",
        msgpack.packb({"type": "chat", "text": "x" * p.LARGEST}),
    ],
    ids=["empty", "no-msgpack", "text", "unknown", "huge-number", "no-utf-8", "deep", "long-list", "oversized"],
)
async def test_malformed_or_oversized_input_drops_that_client_alone(club, raw):
    host = await club.host()
    anna, bo = await club.join("Anna", DISPATCHER), await club.bare(name="Bo")
    await bo.next("frame")
    await bo.connection.send(raw)
    refusals = [message["reason"] for message in await bo.rest() if message["type"] == "refusal"]
    assert refusals == ["malformed"] * (len(raw) <= p.LARGEST)
    await until(lambda: len(host.guests) == 1)
    assert await still_plays(anna)


@pytest.mark.parametrize("paced", [False, True], ids=["screen", "program"])
async def test_so_does_a_flood(club, monkeypatch, paced):
    monkeypatch.setattr(door, "monotonic", lambda: 0.0)  # however slow this machine is
    host = await club.host()
    anna, bo = await club.join("Anna", DISPATCHER), await club.bare(name="Bo", seats=[SIGNALMAN], paced=paced)
    with suppress(ConnectionClosed):
        for number in range(1, 200):
            await bo.send("do", number=number, seat=SIGNALMAN, line="halt")
            await bo.send("ready")
    await until(lambda: host.roster.named("Bo") and host.roster.named("Bo").left is not None)
    assert 0 < host.roster.named("Bo").applied <= p.RATE + door.ROUNDS + 1
    assert await still_plays(anna)


async def test_our_own_client_spreads_out_a_pasted_page(club):
    await club.host()
    anna = await club.join("Anna", DISPATCHER)
    for _ in range(2 * p.RATE + 30):
        anna.do(DISPATCHER, "halt")
    assert await still_plays(anna)


@pytest.mark.parametrize(
    "spam",
    [
        lambda n: [p.Do(n, SIGNALMAN, "halt")],
        lambda n: [p.Do(n, SIGNALMAN, "halt; throw 1; halt")],
        lambda n: [p.Do(n, SIGNALMAN, "x" * 500, "note")],
        lambda n: [p.Leave(SIGNALMAN), p.Take([SIGNALMAN])],
    ],
    ids=["halts", "refusals", "notes", "seats"],
)
async def test_one_person_cannot_grow_the_record_faster_than_the_games_clock(club, monkeypatch, spam):
    monkeypatch.setattr(door, "RATION", 10)
    host = await club.host()
    anna, given, sizes = await club.join("Anna", DISPATCHER), host.hosting.game.progress.given, []
    for visit in range(2):  # to come anew gives no new ration
        bo = await club.join("Bo")
        bo.send(p.Take([SIGNALMAN]))
        assert "too-much" in await bo.ask(*(each for n in range(1, 36) for each in spam(100 * visit + n)))
        await bo.close()
        await until(lambda: len(host.guests) == 1)
        sizes.append(len(given))
    assert sizes[1] - sizes[0] <= 6
    club.advance(60)
    bo = await club.join("Bo", SIGNALMAN)
    assert await bo.ask(*spam(1000)) == []
    assert await still_plays(anna)


@pytest.mark.parametrize("paced", [False, True], ids=["screen", "program"])
async def test_a_client_that_stops_reading_holds_up_nobody_and_is_dropped(club, monkeypatch, paced):
    monkeypatch.setattr(guest, "MOST_WAITING", 20)
    monkeypatch.setattr("trainer.net.links.SEND_PATIENCE", 3 * DEADLINE)
    host = await club.host("short-line", speed=60)
    anna, inga = await club.join("Anna"), await club.instructor()
    bo = await club.bare(name="Bo", seats=["Berga"], paced=paced)
    await bo.next("welcome")
    bo.connection.transport.pause_reading()
    stalled = host.guests[-1]
    stalled.link._connection.transport.get_extra_info("socket").setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 4096)
    began = anna.frame.time
    await inga.ask(p.Pace(paused=False))
    await until(lambda: anna.frame.time > began + 20)
    for count in range(1, 1000):
        host.herald.broadcast(p.Said("", {"en": "x" * 50_000}, 0))
        await until(lambda count=count: len(anna.all(p.Said)) == len(inga.all(p.Said)) == count)
        if stalled.closing:
            break
    await until(lambda: stalled not in host.guests)
    assert anna.state == inga.state == "up"


async def test_players_text_stays_text(club):
    host = await club.host()
    anna, bo = await club.join(NASTY, DISPATCHER), await club.join("Bo", SIGNALMAN, "Ulvsta")
    for line, kind in ((f"say {NASTY}", "commands"), (f"wire Ulvsta {NASTY}", "commands"), (NASTY, "note")):
        await anna.done(DISPATCHER, line, kind)
    club.advance(60)
    await anna.ask(p.Chat(NASTY), p.Do(9, DISPATCHER, NASTY), p.Do(10, NASTY, ""), p.Take([NASTY]))
    await until(lambda: bo.all(p.Said) and bo.frame.time == host.hosting.game.now)
    texts = [
        bo.lobby.people[0].name,
        bo.all(p.Said)[0].text["en"],
        *(line for seat in bo.frame.seats for line in bo.log(seat) if "[b]" in line),
        *(declined.text["en"] for declined in anna.all(p.Declined)[:3]),
        *(row for row in recording(host.hosting.game).splitlines() if "[b]" in row),
    ]
    assert len(texts) == 10
    assert [text for text in texts if CONTROL.search(text) or "[b]x[" not in text] == []


class Chance:
    """Messages made from the protocol's own types, so that a new one is tried too."""

    def __init__(self, seed, game):
        self.random, self.game, self.number = random.Random(seed), game, 0
        network = game.network
        self.words = [*network.seats, *network.trains, *network.places, "", "Anna", "Host", "DR-41.3b", NASTY]

    def junk(self):
        return self.random.choice([None, -1, 2**64 - 1, 1.5, b"\xff", "x" * 9000, [[]], {"a": {}}, True])

    def value(self, kind):
        choose = self.random.choice
        match kind:
            case inspect.UnionType():
                return self.value(choose(kind.types))
            case inspect.LiteralType():
                return choose(kind.values)
            case inspect.IntType():
                return choose([1, 600, 2**53, self.game.now - 40, *[0, -(2**63)] * (kind.ge is None)])
            case inspect.ListType():
                return [self.value(kind.item_type) for _ in range(choose([0, 1, 1, 3]))]
            case inspect.DictType():
                return {choose(self.words): self.value(kind.value_type)}
            case inspect.StructType():
                return {each.name: self.value(each.type) for each in kind.fields if each.required or choose([0, 1])}
        return {inspect.StrType: choose(self.words), inspect.BoolType: choose([True, False])}.get(type(kind))

    def command(self, seat):
        network, choose, (name, _, role) = self.game.network, self.random.choice, seat.rpartition("/")
        spec = choose(available(network, place := network.places[name], role))
        self.number += 1
        line = " ".join([spec.verb, *(choose(choices(arg, network, place, "en") or [NASTY]) for arg in spec.args)])
        return {
            "type": "do",
            "number": self.number,
            "seat": seat,
            "line": line,
            "kind": choose(["commands", "approach"]),
        }

    def fault(self):
        network, choose = self.game.network, self.random.choice
        place = choose(list(network.places.values()))
        ways = faults.faults_of(choose(faults.injectable(network, place, full=True)), network, place)
        return msgpack.unpackb(p.encode(p.Inject(choose(ways))))

    def message(self, seats):
        draw, kind = self.random.random(), inspect.type_info(self.random.choice(get_args(p.FromClient)))
        message = {"type": kind.tag, **self.value(kind)}
        if message["type"] == "do":
            message["number"] = self.number
        if draw < 0.08:
            message[self.random.choice(list(message))] = self.junk()
        return self.fault() if draw > 0.93 else self.command(self.random.choice(seats)) if draw > 0.6 else message


@pytest.mark.parametrize("seed", range(6))
async def test_random_messages_in_every_role_never_harm_the_host(club, monkeypatch, seed):
    monkeypatch.setattr("trainer.net.host.REST_AFTER", 0)
    monkeypatch.setattr(door, "RATE", 10**6)
    host = await club.host("short-line", duties="full", seed=seed)
    chance, links, serving = Chance(seed, host.hosting.game), {}, []
    seats = {"player": "Berga", "program": "Berga/signalman", "instructor": "Alby", "host": "Dala"}
    for _ in range(800):
        who = chance.random.choice(list(seats))
        if who not in links or links[who][1].done():
            ours, theirs = pipes()
            serving.append(asyncio.create_task(host.serve(theirs, "", own=who == "host")))
            code = host.door.codes["instructor" if who == "instructor" else "player"]
            await ours.send(p.encode(p.Hello(p.VERSION, code, who, paced=who == "program")))
            await ours.send(p.encode(p.Take([seats[who]])))
            links[who] = ours, serving[-1]
        await links[who][0].send(msgpack.packb(chance.message([host.hosting.seat_named(seats[who])])))
        for _ in range(4):
            await asyncio.sleep(0)
            host.ledger.paused = True  # only the seed moves the clock
        club.advance(chance.random.choice([0, 1, 20]))
        chance.game = host.hosting.game
    for ours, _ in links.values():
        await ours.close()
    await asyncio.gather(*serving)
    host.keep()
    game, saved = host.hosting.game, Save(host.hosting.autosave.path).resume().game
    assert (saved.now, saved.world.events, saved.progress.given) == (game.now, game.world.events, game.progress.given)
    assert all(host.roster.owner(seat).name == name for seat, name in host.hosting.holders.items() if not game.over)
    assert not host.running.done()
    assert (await club.join("Anna", code=host.door.codes["player"])).frame.time == game.now
