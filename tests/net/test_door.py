"""Getting in: codes, TLS, versions, and a host that is busy or full."""

import asyncio
import ssl
from time import monotonic

import pytest
import trustme
from websockets.asyncio.client import connect
from websockets.exceptions import InvalidStatus

from tests.net.club import CODE, LOOPBACK, until
from trainer.line.names import UserError
from trainer.net import door, roster
from trainer.net import protocol as p
from trainer.net.client import Refused
from trainer.net.server import server_tls


async def reasons(bare):
    return [(message["type"], message.get("reason")) for message in await bare.rest()]


@pytest.mark.parametrize(
    ("first", "reason"),
    [
        ({"kind": "hello", "protocol": 1}, "wrong-code"),
        ({"kind": "hello", "protocol": 1, "code": "11-22-34", "seats": ["Nowhere"]}, "wrong-code"),
        ({"kind": "hello", "protocol": 1, "token": "made-up"}, "another-game"),
        ({"kind": "hello", "protocol": 1, "code": 112233}, "malformed"),
        ({"kind": "take", "seats": ["Mossle"]}, "malformed"),
    ],
)
async def test_without_the_code_there_is_nothing_but_a_refusal(club, first, reason):
    host, stranger = await club.host(), await club.bare()
    await stranger.send(first["kind"], **{name: value for name, value in first.items() if name != "kind"})
    assert await reasons(stranger) == [("refusal", reason)]
    assert host.roster.members == []


async def test_whoever_says_nothing_is_told_nothing_and_shown_out(club, monkeypatch):
    monkeypatch.setattr("trainer.net.reception.HELLO_PATIENCE", 0.05)
    await club.host()
    assert await (await club.bare()).rest() == []


async def test_a_code_may_be_typed_as_it_was_heard(club):
    host = await club.host(code=None)
    assert host.ledger.listen == LOOPBACK
    assert (await club.join(code=host.door.codes["player"].replace("-", " "))).welcome.name == "Player 1"


async def test_wrong_guesses_wait_their_turn_however_many_come_at_once(club, monkeypatch):
    monkeypatch.setattr(door, "FIRST_DELAY", 0.1)
    await club.host()
    began = monotonic()
    guessers = [await club.bare(code=f"00-00-0{n}") for n in range(4)]
    assert await asyncio.gather(*map(reasons, guessers)) == [[("refusal", "wrong-code")]] * 4
    assert monotonic() - began >= 0.1 + 0.2 + 0.4 - 0.05


async def test_after_many_even_the_right_code_is_not_looked_at_but_a_token_still_works(club, monkeypatch):
    monkeypatch.setattr(door, "FIRST_DELAY", 500)
    monkeypatch.setattr(door, "LONGEST_DELAY", 500)
    host = await club.host()
    anna = await club.join("Anna")
    assert await reasons(await club.bare(code="guess")) == [("refusal", "wrong-code")]
    assert await reasons(await club.bare(code=CODE)) == [("refusal", "many-guesses")]
    assert (await club.join(token=anna.welcome.token)).welcome.name == "Anna"
    assert await host.door.admit(CODE, "another computer") == "player"


async def test_a_page_in_a_browser_cannot_connect(club):
    await club.host()
    with pytest.raises(InvalidStatus, match="403"):
        await connect(f"ws://{LOOPBACK}:{club.port}", origin="http://page.invalid", proxy=None)


async def test_another_version_of_the_protocol_gets_a_plain_message_whatever_else_it_says(club):
    await club.host()
    (refusal,) = await (await club.bare(protocol=2, code={"now": "a map"})).rest()
    assert refusal["text"]["en"].startswith("The host speaks version 1 of the protocol, and this program version 2.")


async def test_so_does_a_release_whose_internal_parts_differ(club):
    await club.host()
    with pytest.raises(Refused) as refusal:
        await club.join(internals="of another release")
    assert refusal.value.say("en").startswith("The host runs another version of Tågväg")


async def test_a_busy_port_gets_a_plain_message(club):
    await club.host()
    with pytest.raises(UserError) as error:
        await club.host(port=club.port, fresh=True)
    assert error.value.say("en").startswith(f"Port {club.port} is already in use")


async def test_a_full_host_says_so_and_still_lets_its_own_people_come_back(club, monkeypatch):
    monkeypatch.setattr(p, "MOST_CONNECTIONS", 3)
    await club.host()
    anna, *_ = [await club.join() for _ in range(3)]
    with pytest.raises(Refused) as refusal:
        await club.join()
    assert refusal.value.say("en") == "The game is full. It takes 3 people."
    assert (await club.join(token=anna.welcome.token)).welcome.name == anna.welcome.name


async def test_those_who_only_look_in_cannot_fill_the_game(club, monkeypatch):
    monkeypatch.setattr(roster, "MOST_MEMBERS", 3)
    host = await club.host()
    await (await club.join("Anna", "Mossle")).close()
    for number in range(6):
        await (await club.join(f"Guest {number}")).close()
        await until(lambda: not host.guests)
    assert [member.name for member in host.roster.members] == ["Anna", "Guest 4", "Guest 5"]


@pytest.fixture
def certificate(tmp_path):
    authority = trustme.CA()
    issued = authority.issue_cert(LOOPBACK)
    authority.cert_pem.write_to_path(tmp_path / "trusted.pem")
    trustme.CA().cert_pem.write_to_path(tmp_path / "other.pem")
    issued.cert_chain_pems[0].write_to_path(tmp_path / "cert.pem")
    issued.private_key_pem.write_to_path(tmp_path / "key.pem")
    return tmp_path


@pytest.mark.parametrize("trusted", ["trusted.pem", "cert.pem"])
async def test_a_game_over_tls(processes, certificate, trusted):
    secure = "--cert", certificate / "cert.pem", "--key", certificate / "key.pem"
    host = await processes.host("01-signalman", "--speed", 600, "--wait-for", 1, *secure)
    player = await processes.join(host.port, "--auto", "--cert", certificate / trusted)
    assert (await player.status(), player.err) == (0, "")
    assert await host.status() == 0
    assert "wss://127.0.0.1" in host.err


@pytest.mark.parametrize("trusted", [None, "other.pem"])
async def test_a_host_that_is_not_trusted_is_not_given_the_code(club, certificate, trusted):
    host = await club.host(tls=server_tls(certificate / "cert.pem", certificate / "key.pem"))
    with pytest.raises(UserError) as error:
        await club.join(cert=trusted and certificate / trusted)
    assert "with a certificate that is not trusted" in error.value.say("en")
    assert host.roster.members == []


def test_a_key_that_is_not_the_certificates_gets_a_plain_message(certificate):
    assert isinstance(server_tls(certificate / "cert.pem", certificate / "key.pem"), ssl.SSLContext)
    with pytest.raises(UserError) as error:
        server_tls(certificate / "other.pem", certificate / "key.pem")
    assert "must be PEM files that belong together" in error.value.say("en")
