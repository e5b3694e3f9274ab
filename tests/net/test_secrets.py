"""Only a seat's view is on the wire: games that differ in what it cannot know send it the very same bytes."""

import zlib

import msgspec
import pytest

from tests.net.club import CODE, INSTRUCTORS, until
from trainer.game import library
from trainer.game.chronicle import Chronicle
from trainer.game.game import Game, Setup
from trainer.game.saves.contents import Save
from trainer.net import protocol as p
from trainer.net.feed import Feed, public
from trainer.net.hosting import Hosting
from trainer.net.ledger import Ledger
from trainer.world.state import Fault

BERGA, DALA = "Berga/dispatcher", "Dala/dispatcher"
each_client = pytest.mark.parametrize("screen", [True, False], ids=["screen", "program"])


class Twin:
    def __init__(self, screen, scenario=None, seat=BERGA):
        scenario = scenario or library.load("short-line")
        game = Game(scenario, Setup(scenario.seats, duties="full", hosted=True))
        self.hosting, self.game, self.sent = Hosting(Chronicle(game), Ledger()), game, [public(scenario)]
        self.anna, self.bo = (self.hosting.roster.enrol(name, "player", [])[0] for name in ("Anna", "Bo"))
        self.hosting.take(self.anna, [seat])
        self._feed = Feed(self.anna, screen, None)

    def do(self, member, line):
        self.hosting.do(member, p.Do(member.applied + 1, member.seats[0], line))

    def run(self, seconds):
        for _ in range(seconds):
            self.game.advance(self.game.now + 1)
            frame = self._feed.frame(self.hosting.chronicle, "running", 1)
            self.sent.append(frame and p.encode(frame))


@each_client
@pytest.mark.parametrize(
    "fault",
    [
        Fault("signal", "Berga", "signal A"),
        Fault("tail", train="101"),
        Fault("late", train="102", seconds=600),
        Fault("obstacle", "Dala", "track 1"),
        Fault("absent", "Dala", seat="Dala/signalman"),
    ],
    ids=lambda fault: fault.kind,
)
def test_a_hidden_fault_changes_nothing_that_is_sent(screen, fault):
    sound, faulty = twins = Twin(screen), Twin(screen)
    faulty.hosting.inject(faulty.bo, fault)
    for twin in twins:
        twin.run(20)
        twin.do(twin.anna, "say all is quiet; look staff")
        twin.run(200)
    assert len(faulty.game.world.state.faults) == 1
    assert sound.sent == faulty.sent
    assert len(set(sound.sent)) > 3


@each_client
def test_nor_do_commands_and_refusals_at_another_place(screen):
    quiet, busy = twins = Twin(screen), Twin(screen)
    busy.hosting.take(busy.bo, [DALA])
    for line in ("say hello", "sign", "in 101", "look staff"):
        busy.do(busy.bo, line)
    for twin in twins:
        twin.run(100)
        twin.do(twin.anna, "sign")
        twin.do(twin.anna, "in 101")
        twin.run(100)
    assert len(busy.game.world.state.refused) > len(quiet.game.world.state.refused) > 0
    assert quiet.sent == busy.sent


@each_client
def test_a_lessons_surprise_is_not_sent_until_he_looks(screen, tmp_path):
    twins = []
    for surprise in ("events: [{fault: wagon}]\ngoals: [{when: mend siding,", "goals: [{when: gone 11,"):
        (tmp_path / "lesson.yaml").write_text(f"network: short-line\nseat: Berga\n{surprise} text: Do well}}]")
        twins.append(Twin(screen, library.load(tmp_path / "lesson.yaml")))
        twins[-1].run(100)
    assert twins[0].sent == twins[1].sent
    for twin in twins:
        twin.do(twin.anna, "look siding")
        twin.run(400)
    assert twins[0].sent != twins[1].sent


def test_a_goal_that_is_reached_elsewhere_is_not_told(tmp_path):
    goals = "goals: [{when: say at Dala, text: Speak}, {when: gone 11, text: Wait}]"
    (tmp_path / "lesson.yaml").write_text(f"network: short-line\nseat: Berga\n{goals}")
    quiet, busy = twins = [Twin(True, library.load(tmp_path / "lesson.yaml")) for _ in range(2)]
    busy.hosting.take(busy.bo, [DALA])
    busy.do(busy.bo, "say hello")
    for twin in twins:
        twin.run(5)
    assert (quiet.game.progress.goals, busy.game.progress.goals) == ([], [0])
    assert quiet.sent == busy.sent


async def test_only_whoever_is_in_charge_gets_the_office_or_a_draft_from_it(club):
    await club.host()
    anna, bo = await club.join("Anna", "Mossle"), await club.join("Bo", "Mossle/signalman")
    for person in (anna, bo):
        await person.ask(p.Draft(person.frame.seats[0], "362"))
    assert anna.mirror.view("Mossle/dispatcher").office and anna.all(p.Drafts)[0].orders
    assert (bo.mirror.view("Mossle/signalman").office, bo.all(p.Drafts)[0].orders) == (None, {})


async def test_no_code_or_token_reaches_another_player_or_the_save(club, saves):
    host = await club.host()
    anna, bo, inga = await club.join("Anna", "Mossle"), await club.join("Bo", "Ulvsta"), await club.instructor()
    await bo.done("Ulvsta/dispatcher", "say hello")
    (ledger,) = [path.read_bytes() for path in saves.glob("hosting/*")]
    await inga.ask(p.End())
    await until(lambda: anna.reports)
    tokens = [person.welcome.token.encode() for person in (bo, inga)]
    secrets = [CODE.encode(), INSTRUCTORS.encode(), *tokens, *(each.key.encode() for each in host.roster.members)]

    save = Save(host.hosting.autosave.path)
    parts = [part for mark in save.marks for part in (mark.snapshot, mark.past, mark.events, mark.scenes)]
    stored = save.path.read_bytes() + msgspec.msgpack.encode(save.scenario) + b"".join(map(zlib.decompress, parts))
    sent = p.encode([anna.welcome, anna.scenario, *anna.heard])
    assert b"hello" in stored
    assert [secret for secret in [*secrets, str(saves).encode()] if secret in stored or secret in sent] == []
    assert [token for token in tokens if token in ledger] == []
    assert inga.lobby.codes == {"player": CODE, "instructor": INSTRUCTORS}
