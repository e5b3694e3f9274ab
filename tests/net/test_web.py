"""A seat in the browser, against a real host: its guards by plain requests, and a crossing in Chromium."""

import asyncio
import json
import os
import re
import socket
import ssl
import sys
import time
from contextlib import ExitStack, suppress
from pathlib import Path
from urllib.parse import urlsplit

import pytest
import trustme
from websockets.exceptions import ConnectionClosed, InvalidStatus

from tests.net.visitors import (
    CODE,
    DEADLINE,
    DEBRIEF,
    INSTRUCTORS,
    ON_DUTY,
    SEAT,
    Hosted,
    chromium,
    hear,
    last_word,
    parent_of,
    see,
    until,
)
from trainer.game import library
from trainer.game.narration import advice
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net import web
from trainer.net.client import Client, dialler
from trainer.net.opening import Venue, Wishes, open_hosting
from trainer.net.web.site import may_be_rebound
from trainer.text import say
from trainer.world.commands.parsing import spell
from trainer.world.commands.walking import is_idle

pytestmark = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="the host's processes are found in /proc")


@pytest.fixture
def hosting(tmp_path):
    logs = []

    def start(*options, target="07-crossing", **env):
        logs.append(tmp_path / f"host-{len(logs)}.log")
        return Hosted(stack, logs[-1], target, options or ("--wait-for", "9"), env)

    with ExitStack() as stack:
        yield start
    assert "Traceback" not in (said := "".join(log.read_text() for log in logs)), said


@pytest.fixture
def host(hosting):
    return hosting()


def test_without_the_code_there_is_only_the_door(host):
    door = host.ask()
    assert door.status == 200
    assert 'name="code"' in door.text
    assert [secret for secret in (CODE, "Mossle", "<script") if secret in door.text] == []
    assert "default-src 'none'" in door.headers["Content-Security-Policy"]
    for path in ("/terminal.js", "/game.js", "/screen", "/download/x", "/static/", f"/x?code={CODE}"):
        refusal = host.ask(path, token="made-up")
        assert (refusal.status, refusal.text) == (403, say("en", "web.refusal.code"))
    with pytest.raises(InvalidStatus, match="403"):
        host.open("made-up")
    wrong = host.ask(form={"code": "12-34-56", "name": '"><b>Eva'})
    assert (wrong.status, wrong.headers["Set-Cookie"]) == (403, None)
    assert say("en", "net.wrong-code") in wrong.text
    assert "<b>" not in wrong.text
    assert host.screens == []


def test_the_door_speaks_the_browsers_language_unless_asked_for_the_other(host):
    swedish = {"Accept_Language": "sv-SE,sv;q=0.9,en;q=0.8"}
    assert "Gå med i spelet" in host.ask(**swedish).text
    assert "Join the game" in host.ask("/?lang=en", **swedish).text
    assert "Join the game" in host.ask("/?lang=../x", Accept_Language="de").text


def test_the_code_gives_a_guarded_cookie_and_that_gives_the_game_and_no_files(host):
    answer = host.ask(form={"code": CODE, "name": "Åsa"})
    assert (answer.status, answer.headers["Location"]) == (303, "/?lang=en")
    assert {"HttpOnly", "SameSite=Strict"} <= set(answer.headers["Set-Cookie"].split("; "))
    assert CODE not in str(answer.headers)
    token = host.enter("Bo")
    assert [host.ask(path, token=token).status for path in ("/", "/terminal.js", "/game.js")] == [200] * 3
    for path in ("/download/x", "/static/", "/../pyproject.toml", "/%2e%2e/site.py", "/screen"):
        assert host.ask(path, token=token).status == 404
    assert host.ask(form={"code": CODE, "name": "!!"}).status == 400
    assert host.ask(form={"code": CODE, "name": "x" * 3000}).status == 413
    assert host.screens == []


def test_wrong_guesses_are_slowed_by_the_same_door_as_at_the_games_port(host):
    with ExitStack() as stack:
        guesses = [stack.enter_context(host.talk(f"guess {n}")) for n in range(40)]
        assert hear(guesses[-1], p.Refusal).reason in ("many-guesses", "wrong-code")
        began = time.monotonic()
        answer = host.ask(form={"code": CODE, "name": "Eva"})
    assert answer.status == 429 or time.monotonic() - began > 1


def test_another_sites_page_is_refused_even_with_the_code_or_the_cookie(host):
    token, form = host.enter("Eva"), {"code": CODE, "name": "Eva"}
    for origin in ("http://other.example", "null", "", "http://127.0.0.1:1", host.page.replace("http", "https")):
        assert host.ask(form=form, Origin=origin).text == say("en", "web.refusal.origin")
        with pytest.raises(InvalidStatus, match="403"):
            host.open(token, origin=origin)
    rebound = f"other.example:{host.port}"
    assert host.ask(form=form, Host=rebound, Origin=f"http://{rebound}").text == say("en", "web.refusal.name")
    assert host.ask(Host=f"localhost:{host.port}").status == 200
    assert host.screens == []


@pytest.mark.parametrize("name", ["192.168.1.20", "fe80::1", "klubbdator", "klubbdator.local", "klubb.example"])
def test_the_names_that_honest_visitors_use_are_not_taken_for_rebinding(name):
    assert not may_be_rebound(name, "192.168.1.21", listen="klubb.example")
    assert may_be_rebound(f"{name}.other.example", "192.168.1.21", listen="klubb.example")


def test_a_screen_has_no_shell_no_secrets_and_a_bounded_size_and_ends_with_its_page(hosting):
    host = hosting(CLUB_PASSWORD="hemligt", TAGVAG_CODE=CODE)
    token = host.enter("Eva; touch x")
    page = host.open(token, columns=99999, rows=1)
    see(page, "Eva; touch x", 240, 24)
    (screen,) = host.screens
    command, environment = (Path(f"/proc/{screen}/{part}").read_text().split("\0") for part in ("cmdline", "environ"))
    assert command[1:] == ["-P", "-m", "trainer.cli.browser", ""]
    assert {"COLUMNS=240", "ROWS=24", f"TAGVAG_SAVES={os.devnull}"} <= set(environment)
    assert [each for each in environment if re.search(f"hemligt|{CODE}|{token}|^TEXTUAL=", each)] == []
    page.close()
    until(lambda: parent_of(screen) is None)


def test_bad_input_drops_that_page_alone(host):
    other, token = host.open(host.enter("Bo")), host.enter("Eva")
    for nonsense in ("[", '{"size": [-1, "x"]}', b"\xff"):
        (page := host.open(token)).send(nonsense)
        assert last_word(page) == say("en", "web.end.malformed")
    page = host.open(token)
    with suppress(ConnectionClosed):
        for _ in range(20):
            page.send('{"keys": ""}'.ljust(4000))
    assert last_word(page) == say("en", "web.end.flood")
    (page := host.open(token)).send(json.dumps({"keys": "x" * 5000}))
    with pytest.raises(ConnectionClosed):
        last_word(page)
    assert see(other, "Bo")
    until(lambda: len(host.screens) == 1)


def test_a_full_host_says_so_and_a_second_window_takes_no_more_room(hosting):
    host, full = hosting(TAGVAG_BROWSERS="1"), say("en", "web.end.full", limit=1)
    eva, bo = host.enter("Eva"), host.enter("Bo")
    see(first := host.open(eva), "Eva")
    assert last_word(host.open(bo)) == full
    answer = host.ask(form={"code": CODE, "name": "Cia"})
    assert (answer.status, full in answer.text) == (503, True)
    see(second := host.open(eva), "Eva")
    assert last_word(first) == say("en", "web.end.replaced")
    assert len(host.screens) == 1
    second.close()
    until(lambda: host.ask(form={"code": CODE, "name": "Cia"}).status == 303)


def test_a_removed_player_cannot_come_back_on_his_cookie(host):
    token = host.enter("Eva")
    see(page := host.open(token), "Eva")
    with host.talk(INSTRUCTORS) as instructor:
        instructor.send(p.encode(p.Remove("Eva")))
        assert last_word(page) == say("en", "net.removed")
    with pytest.raises(InvalidStatus, match="403"):
        host.open(token)
    assert say("en", "net.removed") in host.ask(token=token).text
    assert host.ask(form={"code": CODE, "name": "Eva"}, token=token).status == 403
    assert host.screens == []


def test_the_instructors_code_makes_an_instructor(host):
    host.open(host.enter("Stina", INSTRUCTORS))
    with host.talk(CODE) as link:
        assert hear(link, p.Lobby, lambda lobby: p.Company("Stina", "instructor", True) in lobby.people)


def test_screens_end_with_a_killed_host_and_the_cookie_holds_when_it_is_back(hosting, saves):
    host = hosting()
    host.seat(token := host.enter("Eva"))
    see(host.open(token), ON_DUTY)
    (screen,) = host.screens
    host.process.kill()
    until(lambda: parent_of(screen) is None)
    again = hosting(target=json.loads(next(saves.glob("hosting/*.json")).read_text())["save"])
    page = again.open(token)
    with again.talk(CODE) as link:
        assert hear(link, p.Lobby, lambda lobby: p.Company("Eva", "player", True, [SEAT]) in lobby.people)
    again.process.terminate()
    assert last_word(page) == say("en", "web.end.closed")
    again.process.wait(DEADLINE)


def test_a_finished_game_stays_open_for_a_visitors_debrief(host):
    see(page := host.open(token := host.enter("Eva")), "Eva")
    with host.talk(INSTRUCTORS) as instructor:
        instructor.send(p.encode(p.End()))
        hear(instructor, p.Over)
    see(page, DEBRIEF)
    page.close()
    see(page := host.open(token), DEBRIEF)
    page.close()
    assert host.process.wait(DEADLINE) == 1


def test_the_page_has_the_hosts_tls(hosting, tmp_path):
    authority, cert = trustme.CA(), tmp_path / "cert.pem"
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(cert)
    host = hosting("--wait-for", "9", "--cert", cert)
    host.tls = ssl.create_default_context(cadata=authority.cert_pem.bytes().decode())
    assert host.page.startswith("https://")
    assert "Secure" in host.ask(form={"code": CODE, "name": "Bo"}).headers["Set-Cookie"].split("; ")
    assert see(host.open(host.enter("Eva")), "Eva")


def page_address(port, game_port=None):
    async def open_and_close():
        hosted, _ = open_hosting(library.load("07-crossing"), Wishes(port=0))
        async with Venue(hosted).opened(None) as host:
            host.ledger.port = game_port or host.ledger.port
            async with web.serving_pages(host, port, None) as address:
                return address

    return asyncio.run(open_and_close())


def test_a_busy_port_is_given_up_unless_it_was_asked_for():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        busy = taken.getsockname()[1]
        assert urlsplit(page_address(None, game_port=busy - 1)).port != busy
        with pytest.raises(UserError) as refusal:
            page_address(busy)
    assert refusal.value.say("en") == say("en", "web.port-busy", port=busy)


def test_without_the_extra_it_says_how_to_install_it(monkeypatch):
    assert web.is_installed()
    monkeypatch.setitem(sys.modules, "textual_serve", None)
    assert not web.is_installed()
    with pytest.raises(UserError) as refusal:
        page_address(0)
    assert 'pip install ".[web]"' in refusal.value.say("en")


async def work_the_seat(browser, instructor):
    """The instructor watches the seat and stops the clock for each step, so that a slow machine misses none."""
    mirror, typed, pace = instructor.mirror, [], p.Pace()
    instructor.listeners.append(lambda message: message or instructor.send(pace))  # again, if its link has been down

    async def set_clock(paused, until):
        pace.paused = paused
        instructor.send(pace)
        await browser.until(lambda: mirror.frame.clock == "over" or until())

    def step():
        view = mirror.view(SEAT)
        return is_idle(view.me, view.now) and advice(view)[0]

    def state():
        return p.encode((mirror.seats[SEAT].parts, mirror.seats[SEAT].log))

    while mirror.frame.clock != "over":
        assert len(typed) < 200, typed
        if mirror.frame.clock == "waiting" or not step():
            await set_clock(paused=False, until=lambda: mirror.frame.clock == "running" and step())
            await set_clock(paused=True, until=lambda: mirror.frame.clock == "paused")
            continue
        before, command = state(), spell(step().command, "en")
        await browser.see(f"{say('en', 'screen.advice.type')} {command}")
        await browser.page.keyboard.type(f"{command}\n")
        await browser.until(lambda before=before: state() != before)
        typed.append(command)
    return typed


@pytest.mark.long
def test_a_crossing_is_worked_in_chromium(hosting):
    host = hosting("--wait-for", "9", "--speed", "20")

    async def play():
        async with chromium(720, 420) as browser:
            page = browser.page
            await page.goto(host.page)
            await page.get_by_label("Join code").fill(CODE)
            await page.get_by_label("Your name").fill("Åsa")
            await page.keyboard.press("Enter")
            await browser.see("Åsa")
            assert browser.terminal.screen.columns >= 80 and browser.terminal.screen.lines >= 24
            assert await page.evaluate("room.scrollWidth <= innerWidth && room.scrollHeight <= innerHeight")
            assert await page.evaluate("document.cookie") == ""
            await page.keyboard.press("Enter")
            await browser.see("Take this seat")
            await page.keyboard.press("Enter")
            await browser.see("☻ you")
            await page.keyboard.press("F7")
            await browser.see(ON_DUTY)
            await page.keyboard.press("F5")  # which is not left to the browser, to be taken for a reload
            await browser.see("About this rulebook")  # its title gives way to any call to duty

            for break_off in (page.reload, lambda: page.evaluate("socket.close()")):
                earlier = browser.terminal
                await break_off()
                await browser.until(lambda earlier=earlier: browser.terminal is not earlier)
                await browser.see(ON_DUTY)

            instructor = Client(dialler(host.game), p.Hello(p.VERSION, INSTRUCTORS))
            await instructor.join()
            running = asyncio.create_task(instructor.run())
            instructor.send(p.Watch(SEAT))
            await browser.until(lambda: SEAT in instructor.mirror.seats)
            typed = await work_the_seat(browser, instructor)
            await browser.see(DEBRIEF)
            await browser.until(lambda: instructor.reports)
            await instructor.close()
            await running
            return browser, typed, instructor.reports["en"]

    browser, typed, report = asyncio.run(play())
    assert [goal for goal in report["goals"] if not goal["reached"]] == report["accidents"] == []
    assert {"ut 61", "ut 362"} <= set(typed)
    assert list(report["people"]) == ["Åsa"]
    assert {urlsplit(address).netloc for address in browser.addresses} == {f"127.0.0.1:{host.port}"}
    assert [address for address in browser.addresses if CODE in address] == browser.errors == []
