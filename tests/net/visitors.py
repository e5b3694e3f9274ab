"""A real host with its page, and what visits it: plain requests, and Chromium."""

import asyncio
import http.client
import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import asynccontextmanager, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest
from websockets.sync.client import connect

from tests.screens import Terminal
from trainer.net import protocol as p

ROOT = Path(__file__).parents[2]
CODE, INSTRUCTORS, SEAT = "kanal-bro", "stins-mossa", "Mossle/dispatcher"
ON_DUTY, DEBRIEF = "Station block", "Debrief"
DEADLINE = 120  # s


def until(condition):
    end = time.monotonic() + DEADLINE
    while not (found := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.02)
    return found


def parent_of(pid):
    """None once it has ended."""
    with suppress(OSError):
        state, parent = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[:2]
        return None if state == "Z" else int(parent)


class Hosted:
    def __init__(self, stack, log, target, options, env):
        self.stack, self.tls = stack, None
        command = [sys.executable, "-m", "trainer", "host", target, "--headless", "--lang", "en", "--port", "0"]
        command += ["--web", "--web-port", "0", "--code", CODE, "--instructor-code", INSTRUCTORS, *options]
        with log.open("w") as output:
            self.process = subprocess.Popen(command, cwd=ROOT, env=os.environ | env, stdout=output, stderr=output)
        stack.callback(self.process.wait)
        stack.callback(self.process.kill)
        self.log = log.read_text
        until(lambda: re.search(r"https?://\S+\n", self.log()) or self.process.poll() is not None)
        self.game, self.page = re.findall(r"(?:\w+://)?127\.0\.0\.1:\d+", self.log())[:2]
        self.port = urlsplit(self.page).port

    @property
    def screens(self):
        return [int(each.name) for each in Path("/proc").glob("[0-9]*") if parent_of(each.name) == self.process.pid]

    def ask(self, path="/", form=None, token="", **headers):
        kind, tls = (
            (http.client.HTTPSConnection, {"context": self.tls}) if self.tls else (http.client.HTTPConnection, {})
        )
        link = kind("127.0.0.1", self.port, timeout=DEADLINE, **tls)
        headers = {"Origin": self.page, "Cookie": f"tagvag-{self.port}={token}"} | headers
        headers = {name.replace("_", "-"): value for name, value in headers.items() if value}
        link.request("POST" if form else "GET", path, form and urlencode(form), headers)
        with link.getresponse() as answer:
            answer.text = answer.read().decode()
        link.close()
        return answer

    def enter(self, name, code=CODE):
        return re.search("=(.*?);", self.ask(form={"code": code, "name": name}).headers["Set-Cookie"])[1]

    def open(self, token, columns=80, rows=24, origin=None):
        link = connect(
            f"{self.page.replace('http', 'ws')}/screen?columns={columns}&rows={rows}", ssl=self.tls, proxy=None,
            origin=self.page if origin is None else origin or None, open_timeout=DEADLINE, ping_interval=None,
            additional_headers={"Cookie": f"tagvag-{self.port}={token}"}, max_queue=None,
        )  # fmt: skip
        return self.stack.enter_context(link)

    @contextmanager
    def talk(self, code="", token=""):
        """As a terminal's client does."""
        with connect(f"ws://{self.game}", proxy=None, ping_interval=None, max_queue=None, max_size=None) as link:
            link.send(p.encode(p.Hello(p.VERSION, code, token=token)))
            yield link

    def seat(self, token):
        with self.talk(token=token) as link:
            link.send(p.encode(p.Take([SEAT])))
            hear(link, p.Frame, lambda frame: frame.seats)


def messages(link):
    end = time.monotonic() + DEADLINE
    while True:
        yield link.recv(end - time.monotonic())


def hear(link, kind, fits=lambda _: True):
    return next(each for each in map(p.read_from_host, messages(link)) if isinstance(each, kind) and fits(each))


def see(link, text, columns=80, rows=24):
    terminal = Terminal(columns, rows)
    with suppress(TimeoutError):
        for message in filter(None, messages(link)):
            assert isinstance(message, bytes), message
            terminal.feed(message)
            if text in terminal.text:
                return terminal.text
    pytest.fail(terminal.text, pytrace=False)


def last_word(link):
    return next(message for message in messages(link) if message and isinstance(message, str))


class Browser:
    """The terminal is drawn on a canvas, so its text is read from what the page is sent."""

    def __init__(self, page):
        self.page, self.terminal, self.addresses, self.errors = page, Terminal(80, 24), [], []
        page.set_default_timeout(DEADLINE * 1000)
        page.on("request", lambda request: self.addresses.append(request.url))
        page.on("pageerror", self.errors.append)
        page.on("console", lambda said: "Content Security Policy" in said.text and self.errors.append(said.text))
        page.on("websocket", self._follow)

    def _follow(self, link):
        self.addresses.append(link.url)
        terminal = self.terminal = Terminal(*map(int, re.search(r"columns=(\d+)&rows=(\d+)", link.url).groups()))
        link.on("framereceived", lambda data: isinstance(data, bytes) and terminal.feed(data))

    async def until(self, condition):
        end = time.monotonic() + DEADLINE
        while not condition():
            assert time.monotonic() < end, self.terminal.text
            await asyncio.sleep(0.03)

    async def see(self, text):
        await self.until(lambda: text in " ".join(self.terminal.text.split()))
        await self.page.wait_for_selector("#veil", state="hidden")


@asynccontextmanager
async def chromium(width, height):
    from playwright.async_api import async_playwright

    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed: sudo apt install chromium")
    async with async_playwright() as playwright:
        quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
        browser = await playwright.chromium.launch(executable_path=path, args=quiet, timeout=DEADLINE * 1000)
        try:
            yield Browser(await browser.new_page(viewport={"width": width, "height": height}, locale="en-GB"))
        finally:
            await browser.close()
