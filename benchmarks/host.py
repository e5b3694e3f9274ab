"""A headless host with many people at it: the time from a command to the updated view, and what the host uses.

python benchmarks/host.py [--seats 64] [--speed 10] [--seconds 200]

Each connection gets a screen's frames. Every few seconds it does what its seat's hint says, or else says something.
The connections share one process, whose own delays are counted too. It needs Linux, for /proc.
"""

from __future__ import annotations

import argparse
import asyncio
import gc
import os
import random
import re
import statistics
import sys
import tempfile
import time
from pathlib import Path

from line import write_network

from trainer.game import library
from trainer.game.narration import advice
from trainer.net import protocol as p
from trainer.net.client import Client, dialler
from trainer.world.commands.parsing import spell
from trainer.world.commands.walking import is_idle

CODE = "11-22-33"
START = "06:00"  # when there are trains all along the line
THINKING = (1, 3)  # s between one person's commands


def write_lesson(folder: Path, seats: int) -> tuple[Path, list[str]]:
    write_network(folder, max(2, (seats + 1) // 2))
    (lesson := folder / "evening.yaml").write_text(f"network: day.yaml\nseat: S0\nstart: {START}\nduties: full\n")
    return lesson, library.load(lesson).network.seats[:seats]


def processor_time(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def peak_memory(pid: int) -> float:
    return int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) * 1024 / 1e6


async def work(client: Client, seat: str, until: float, waits: list[float], duties: list[str]) -> None:
    chance, answered = random.Random(seat), asyncio.Event()
    client.listeners.append(lambda _: None if client.unconfirmed else answered.set())
    while time.monotonic() < until:
        await asyncio.sleep(chance.uniform(*THINKING))
        view = client.mirror.view(seat)
        if view.me.queue:
            continue
        step = advice(view)[0] if is_idle(view.me, view.now) else None
        duties += [step.command.verb] if step else []
        answered.clear()
        began = time.perf_counter()
        client.do(seat, spell(step.command) if step else "say all is well")
        await asyncio.wait_for(answered.wait(), 10)
        waits.append((time.perf_counter() - began) * 1000)


async def measure(folder: Path, count: int, speed: int, seconds: int) -> None:
    lesson, seats = write_lesson(folder, count)
    options = f"--headless --port 0 --code {CODE} --speed {speed} --wait-for {count} --lang en".split()
    os.environ["TAGVAG_SAVES"] = str(folder)
    host = await asyncio.create_subprocess_exec(
        sys.executable, "-m", "trainer", "host", str(lesson), *options,
        stdout=asyncio.subprocess.DEVNULL, stderr=asyncio.subprocess.PIPE,
    )  # fmt: skip
    try:
        address = re.findall(r"127\.0\.0\.1:\d+", (await host.stderr.readline()).decode())[0]
        clients = [Client(dialler(address), p.Hello(p.VERSION, CODE, seats=[seat]), patience=0) for seat in seats]
        running, waits, duties = [], [], []
        for client in clients:
            await client.join()
            running.append(asyncio.create_task(client.run()))
        gc.freeze()  # 64 copies of the line are this process's burden, and no real client's
        await asyncio.sleep(1)
        began, used, clock = time.monotonic(), processor_time(host.pid), clients[0].mirror.frame.time
        await asyncio.gather(
            *(work(*each, began + seconds, waits, duties) for each in zip(clients, seats, strict=True))
        )
        lasted, frame = time.monotonic() - began, clients[0].mirror.frame
        share, memory = (processor_time(host.pid) - used) / lasted, peak_memory(host.pid)
        if frame.clock != "running" or any(client.state != "up" for client in clients):
            raise SystemExit("The game did not last.")
        await asyncio.gather(*(client.close() for client in clients), *running)
    finally:
        host.kill()
        await host.wait()
    centiles = statistics.quantiles(waits, n=100)
    print(f"{len(seats)} seats for {lasted:.0f} s at ×{(frame.time - clock) / lasted:.1f}")
    print(f"{len(waits)} commands, of which {len(duties)} were duties")
    print(f"command to updated view: p50 {centiles[49]:.1f} ms, p99 {centiles[98]:.1f} ms, worst {max(waits):.1f} ms")
    print(f"host: {share:.0%} of a core, {memory:.0f} MB at most")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seats", type=int, default=64)
    parser.add_argument("--speed", type=int, default=10)
    parser.add_argument("--seconds", type=int, default=200, help="200 takes in one of the autosave's snapshots")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        asyncio.run(measure(Path(folder), options.seats, options.speed, options.seconds))


if __name__ == "__main__":
    main()
