"""A club evening for tests: hosts, clients and a bad line between them, all on loopback."""

import asyncio
import re
import socket
import sys
from contextlib import AsyncExitStack, suppress
from itertools import count
from pathlib import Path

import msgpack
from websockets.asyncio.client import connect

from trainer.game import library
from trainer.net import protocol as p
from trainer.net.client import Client, dialler
from trainer.net.opening import Venue, Wishes, open_hosting

CODE, INSTRUCTORS = "11-22-33", "44-55-66-77"
LOOPBACK = "127.0.0.1"
DEADLINE = 90  # s
ROOT = Path(__file__).resolve().parents[2]


async def until(condition):
    async with asyncio.timeout(DEADLINE):
        while not (result := condition()):
            await asyncio.sleep(0.005)
    return result


class Person(Client):
    """A client that remembers all that it has heard and every command that it has given."""

    def __init__(self, dial, hello):
        super().__init__(dial, hello)
        self.heard, self.given, self.task = [], [], None
        self.listeners.append(self.heard.append)

    @property
    def frame(self):
        return self.mirror.frame

    def all(self, kind):
        return [message for message in self.heard if isinstance(message, kind)]

    def cards(self, kind):
        return [card for frame in self.all(p.Frame) for card in frame.cards if card.kind == kind]

    def log(self, seat):
        return [line.text["en"] for line in self.mirror.seats[seat].log]

    def do(self, seat, line, kind="commands"):
        super().do(seat, line, kind)
        self.given.append(self.unconfirmed[-1])

    async def done(self, seat, line, kind="commands"):
        before = self.all(p.Declined)
        self.do(seat, line, kind)
        await until(lambda: not self.unconfirmed)
        assert self.all(p.Declined) == before

    async def ask(self, *messages):
        """Gives the reasons of those that were declined, once the host has dealt with them all."""
        before = len(self.all(p.Declined))
        for message in (*messages, p.Draft("the end", "")):
            self.send(message)
        await until(lambda: any("the end" in each.text["en"] for each in self.all(p.Declined)[before:]))
        return [each.reason for each in self.all(p.Declined)[before:-1]]


class Bare:
    """A connection that says whatever it is told to."""

    def __init__(self, connection):
        self.connection = connection

    async def send(self, kind, /, **fields):
        await self.connection.send(msgpack.packb({"type": kind, **fields}))

    async def next(self, kind):
        async with asyncio.timeout(DEADLINE):
            while (message := msgpack.unpackb(await self.connection.recv(), strict_map_key=False))["type"] != kind:
                pass
        return message

    async def rest(self):
        """All that comes until the host closes the link."""
        messages = []
        async with asyncio.timeout(DEADLINE):
            with suppress(Exception):
                async for raw in self.connection:
                    messages.append(msgpack.unpackb(raw, strict_map_key=False))
        return messages


class Proxy:
    """It can delay what passes, hold it up, lose what goes one way, and cut every connection."""

    def __init__(self, target):
        self.target, self.delay, self.losing = target, 0, ""
        self.flowing, self.shut, self._writers = asyncio.Event(), False, set()
        self.flowing.set()

    async def open(self):
        self._server = await asyncio.start_server(self._carry, LOOPBACK, 0)
        self.port = self._server.sockets[0].getsockname()[1]

    def cut(self, shut=False):
        """With `shut`, nobody gets through until the next cut."""
        for writer in self._writers:
            writer.transport.abort()
        self.shut, self.losing = shut, ""
        self.flowing.set()

    async def close(self):
        self._server.close()
        self.cut(shut=True)
        await until(lambda: not self._writers)

    async def _carry(self, reader, writer):
        ends = {writer}
        self._writers |= ends
        with suppress(OSError):
            if not self.shut:
                far_reader, far_writer = await asyncio.open_connection(LOOPBACK, self.target)
                ends.add(far_writer)
                self._writers |= ends
                await asyncio.gather(self._pump(reader, far_writer, "up"), self._pump(far_reader, writer, "down"))
        for end in ends:
            end.transport.abort()
        self._writers -= ends

    async def _pump(self, reader, writer, way):
        with suppress(OSError):
            while data := await reader.read(65536):
                await asyncio.sleep(self.delay)
                await self.flowing.wait()
                if self.losing != way and not writer.is_closing():
                    writer.write(data)
        writer.close()


class Club:
    def __init__(self):
        self._stack, self.port = AsyncExitStack(), None

    async def host(self, target="07-crossing", wait_for=None, tls=None, **wishes):
        """Unless told otherwise its clock waits, and the test moves it with `advance`."""
        wishes = Wishes(**{"port": 0, "code": CODE, "instructor_code": INSTRUCTORS, **wishes})
        hosting, save = open_hosting(library.open_target(target), wishes)
        self.latest = await self._stack.enter_async_context(Venue(hosting, save, tls=tls).opened(wait_for))
        self.port = self.latest.ledger.port
        return self.latest

    def advance(self, seconds):
        host = self.latest
        end = host.hosting.game.now + seconds
        while host.hosting.game.now < end and not host.hosting.game.over:
            host.clock.step(end)

    async def client(self, name="", *seats, code=CODE, port=None, cert=None, **hello):
        """Welcomed, but not yet listening."""
        dial = dialler(f"{LOOPBACK}:{port or self.port}", cert)
        person = Person(dial, p.Hello(p.VERSION, code, name, seats=list(seats), **hello))
        await person.join()
        self._stack.push_async_callback(self._leave, person)
        return person

    async def join(self, name="", *seats, **options):
        person = await self.client(name, *seats, **options)
        person.task = asyncio.create_task(person.run())
        await until(lambda: person.all(p.Frame) and person.all(p.Lobby))
        return person

    async def instructor(self):
        return await self.join("Inga", code=INSTRUCTORS)

    async def _leave(self, person):
        await person.close()
        if person.task:
            person.task.cancel()
            await asyncio.gather(person.task, return_exceptions=True)

    async def bare(self, **hello):
        connection = await connect(f"ws://{LOOPBACK}:{self.port}", proxy=None, ping_interval=None, max_size=None)
        self._stack.callback(connection.transport.abort)
        bare = Bare(connection)
        if hello:
            await bare.send("hello", **{"protocol": p.VERSION, "code": CODE, **hello})
        return bare

    async def proxy(self, port=None):
        proxy = Proxy(port or self.port)
        await proxy.open()
        self._stack.push_async_callback(proxy.close)
        return proxy

    async def close(self):
        await self._stack.aclose()


class Command:
    def __init__(self, process, files):
        self.process, self._files = process, files

    @property
    def out(self):
        return self._files[0].read_text("utf-8")

    @property
    def err(self):
        return self._files[1].read_text("utf-8")

    async def status(self):
        return await asyncio.wait_for(self.process.wait(), DEADLINE)

    async def kill(self):
        with suppress(ProcessLookupError):
            self.process.kill()
        await self.status()


class Processes:
    def __init__(self, folder):
        self._folder, self._numbers, self._commands, self._sockets = folder, count(), [], []

    def port(self):
        """One that the system has chosen, and gives to nobody else while a host is down."""
        self._sockets.append(holder := socket.socket())
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind((LOOPBACK, 0))
        port = holder.getsockname()[1]
        if sys.platform != "linux":  # elsewhere it would keep the host out too
            holder.close()
        return port

    async def start(self, *arguments):
        number = next(self._numbers)
        files = [self._folder / f"{number}.{name}" for name in ("out", "err")]
        with files[0].open("wb") as out, files[1].open("wb") as err:
            process = await asyncio.create_subprocess_exec(
                sys.executable, "-m", "trainer", *map(str, arguments), "--lang", "en",
                stdin=asyncio.subprocess.DEVNULL, stdout=out, stderr=err, cwd=ROOT,
            )  # fmt: skip
        self._commands.append(Command(process, files))
        return self._commands[-1]

    async def host(self, target, *arguments, port=0):
        host = await self.start("host", target, "--headless", "--json", "--port", port, "--code", CODE, *arguments)
        await until(lambda: "Hosting at" in host.err or host.process.returncode is not None)
        found = re.search(r"127\.0\.0\.1:(\d+)", host.err)
        assert found, host.err
        host.port = int(found[1])
        return host

    async def join(self, port, *arguments):
        return await self.start("join", f"{LOOPBACK}:{port}", "--code", CODE, "--json", *arguments)

    async def close(self):
        for command in self._commands:
            await command.kill()
        for holder in self._sockets:
            holder.close()
