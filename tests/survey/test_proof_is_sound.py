"""The proof is checked in its turn: against a plain search, a day's traffic, missing locks and broken code."""

from itertools import product

import msgspec
import pytest
from msgspec.structs import replace

from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.line.model import Sequence
from trainer.survey.proof import prove
from trainer.survey.proof.bench import Bench, choices, commands_at, world_of
from trainer.survey.proof.block import blocks, prove_block
from trainer.survey.proof.layout import way_of
from trainer.survey.proof.locks import is_spare, locks_of, without
from trainer.survey.proof.place import prove_place
from trainer.survey.proof.search import Search
from trainer.survey.proof.states import state_of
from trainer.world import line_block, through, visits
from trainer.world.commands import COMMANDS, bridge
from trainer.world.commands.apparatus import levers
from trainer.world.commands.declare import Refusal
from trainer.world.course import Stage
from trainer.world.state import PlaceState, Run

DOUBLE = "double: yes, line-block: yes"
BRANCH = "branches: [{from: B, side: west, places: [{name: X, km: 9}]}]"


@pytest.fixture
def build(tmp_path):
    def network_of(*places, more=""):
        rows = ", ".join(f"{{name: {'ABC'[n]}, km: {8 * n}, {keys}}}" for n, keys in enumerate(places))
        calls = f"[{{at: A, dep: 10:00}}, {{at: {'ABC'[len(places) - 1]}, arr: 10:20}}]"
        path = tmp_path / "line.yaml"
        path.write_text(f"places: [{rows}]\n{more}\ntrains: [{{number: 1, calls: {calls}}}]\n", encoding="utf-8")
        return library.load(path).network

    return network_of


def search_of(network, place):
    bench = Bench(network, place)
    return Search(place, bench.ranges, bench.start, bench.moves())


def plain_search(network, place):
    """Every command by everyone in every state, on an ordinary world."""
    world = world_of(network, [place.name], {}, Sequence({}, {}))
    acts = [
        (spec.handler, world, person, *args)
        for spec, roles in commands_at(network, place)
        for args in product(*(choices(arg, network, place) for arg in spec.args))
        for person in world.crews[place.name]
        if person.role in roles
    ]
    stage = Stage(place, *[0] * (len(Stage.__struct_fields__) - 1))
    acts += [(visits.run_over, world, Run(""), stage, route) for route in place.routes.values()]
    decode, found = msgspec.msgpack.Decoder(PlaceState).decode, {}
    waiting = [msgspec.msgpack.encode(world.places[place.name])]
    while waiting:
        before = waiting.pop()
        here = world.places[place.name] = decode(before)
        moving = [(bridge.bridge_moved, world, place.name, "")] * (here.board.bridge in ("opening", "closing"))
        for function, *args in acts + moving:
            try:
                function(*args)
            except Refusal:
                continue
            state = state_of(place, here)
            if (key := tuple(state.values())) not in found:
                found[key] = state
                waiting.append(msgspec.msgpack.encode(here))
            here = world.places[place.name] = decode(before)
        world.events.clear()
    return list(found.values())


@pytest.mark.parametrize(
    "places",
    [
        ("", "siding: no", ""),
        ("", "release: key, exit-signals: yes"),
        ("", "release: word, points: [{name: 1, lock: padlock}], siding: no"),
        ("", "frame: none, staff: [dispatcher, signalman]"),
        ("", "kind: bridge", ""),
        ("", "kind: siding", ""),
        ("", "kind: block-post", ""),
        ("", "siding: no, routes: [{name: a1, locks: {}, conflicts: []}, {name: a2, conflicts: []}]"),
    ],
    ids=lambda places: places[1],
)
def test_a_plain_search_reaches_exactly_the_same_states(build, places):
    network = build(*places)
    search, states = search_of(network, network.places["B"]), plain_search(network, network.places["B"])
    assert len(states) > 2
    assert search.reached == union(search.sets, states)
    assert search.sets.count(search.reached) == len(states)


def union(sets, states):
    found = sets.nothing
    for state in states:
        found |= sets.exactly(state)
    return found


def test_a_day_of_real_trains_stays_within_the_states_explored():
    scenario = library.load("short-line")
    game, network = Game(scenario, Setup((), auto=True)), scenario.network
    seen = {name: {} for name in network.places}
    while not game.over:
        game.step()
        for name, place in network.places.items():
            state = state_of(place, game.world.places[name])
            seen[name][tuple(state.values())] = state
    assert len(seen["Berga"]) > 10
    for name, states in seen.items():
        search = search_of(network, network.places[name])
        assert union(search.sets, states.values()) | search.reached == search.reached


def test_following_the_rails_gives_what_the_planner_says_a_route_needs(build):
    networks = [library.load(name).network for name in library.networks()]
    networks.append(build("", "tracks: 7, main: 3", "", more=BRANCH))
    for place in (place for network in networks for place in network.places.values()):
        assert [way_of(place, route).lies for route in place.routes.values()] == [
            r.needs for r in place.routes.values()
        ]


@pytest.mark.parametrize(
    ("places", "more"),
    [
        (("", "exit-signals: yes, release: word, staff: [dispatcher]", ""), ""),
        (("", "tracks: 1", ""), BRANCH),
        (("double: yes", "siding: no, staff: [dispatcher]"), ""),
    ],
    ids=["loop", "junction", "double"],
)
def test_taking_out_any_one_needed_lock_fails_the_proof(build, places, more):
    network = build(*places, more=more)
    place = network.places["B"]
    assert not prove_place(network, place).failures
    locks = list(locks_of(place))
    missed = [lock for lock in locks if not prove_place(network, without(place, lock)).failures]
    assert missed == [lock for lock in locks if is_spare(place, lock)]
    assert len(locks) - len(missed) >= 9


def test_a_route_that_can_never_be_locked_is_found(build):
    network = build("", "")
    place = network.places["B"]
    routes = place.routes | {"route a1": replace(place.routes["route a1"], locks={"points 1": False})}
    failures = {failure.claim: failure for failure in prove_place(network, replace(place, routes=routes)).failures}
    assert failures["usable"].text.say("en") == "Route a1 can never be used."
    assert [step.command.verb for step in failures["usable"].steps] == ["throw", "lock", "release", "clear"]


def failures_in(network):
    return {failure.text.key.rpartition(".")[2] for proof in prove(network) for failure in proof.failures}


def unlock_at_any_time(world, person):
    bridge._step(world, person, "unlock", "locked", "unlocked")


THROUGH = ("", "tracks: 1, siding: no, through-signals: yes, exit-signals: yes", "")


@pytest.mark.parametrize(
    ("places", "module", "name", "broken", "found"),
    [
        (("", "kind: bridge", ""), levers, "unlock_bridge", unlock_at_any_time, "bridge"),
        (("", "", ""), levers, "train_on_points", lambda *_: "", "under-train"),
        (("", ""), levers, "holding_lever", lambda *_: "", "points-lever"),
        (("", ""), levers, "held_by_signal", lambda *_: None, "unlocked"),
        (("", ""), levers, "withdraw", lambda *_: None, "released-loose"),
        (("", ""), levers, "_unlock_route", lambda *_: None, "locked-up"),
        (THROUGH, through, "falls_behind", lambda *_: None, "through-stays"),
        (THROUGH, through, "depending_on", lambda *args: [args[-1]], "through-at-stop"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_flaw_in_the_real_code_is_found(build, monkeypatch, places, module, name, broken, found):
    network = build(*places)
    assert failures_in(network) == set()
    monkeypatch.setattr(module, name, broken)
    assert found in failures_in(network)


@pytest.mark.parametrize(("name", "broken"), [("working_fields", lambda *_: None), ("arm_contact", lambda *_: None)])
def test_a_flaw_in_the_line_block_is_found(build, monkeypatch, name, broken):
    network = build(DOUBLE, "kind: block-post", "")
    monkeypatch.setattr(line_block, name, broken)
    for place, signal in blocks(network):
        (failure,) = prove_block(network, place, signal).failures
        assert failure.text.key == "proof.failure.block-occupied"
        assert failure.steps[-1].command.verb == "clear"


def test_code_that_cannot_be_followed_proves_nothing(build, monkeypatch):
    def throw(world, person, name, lie):
        return len(list(world.places[person.place].levers))

    monkeypatch.setitem(COMMANDS, "throw", replace(COMMANDS["throw"], handler=throw))
    with pytest.raises(TypeError, match="by name"):
        prove(build("", ""))
