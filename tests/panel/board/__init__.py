"""Builds a sketch with Debian's Arduino core, and runs it in simavr."""

import math
import os
import re
import shutil
import subprocess
import threading
from collections import defaultdict
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ARDUINO = Path("/usr/share/arduino/hardware/arduino/avr")
CORE = ARDUINO / "cores/arduino"
SIMAVR = Path("/usr/include/simavr")
PACKAGES = "gcc libc6-dev gcc-avr avr-libc arduino-core-avr libsimavr-dev"
CHIPS = {
    "uno": ("atmega328p", "standard"),
    "nano": ("atmega328p", "eightanaloginputs"),
    "mega": ("atmega2560", "mega"),
}
FIRST_ANALOGUE = {"uno": 14, "nano": 14, "mega": 54}
CORE_FILES = "main.cpp wiring.c wiring_digital.c hooks.c abi.cpp Print.cpp HardwareSerial.cpp HardwareSerial0.cpp"
DEADLINE = 60


def need_tools():
    if not (shutil.which("cc") and shutil.which("avr-g++") and CORE.is_dir() and SIMAVR.is_dir()):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"No simulated Arduino: sudo apt install {PACKAGES}")


def run(*command):
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=300)
    assert done.returncode == 0, done.stderr


class Workshop:
    def __init__(self, folder):
        self.folder, self.harness = folder, folder / "harness"
        self._cores, self._built = {}, {}
        run("cc", "-O2", f"-I{SIMAVR}", HERE / "harness.c", "-lsimavr", "-o", self.harness)

    def build(self, sketch, board):
        """The sketch must compile without a warning."""
        if (sketch, board) not in self._built:
            source = self.folder / f"sketch-{len(self._built)}.ino"
            source.write_text(sketch, encoding="utf-8")
            strict = ("-Wall", "-Wextra", "-Werror", "-include", "Arduino.h", "-x", "c++")
            link = ("-Wl,--gc-sections,--wrap=loop", *self._core(board), self._compile(source, board, *strict))
            run("avr-gcc", f"-mmcu={CHIPS[board][0]}", *link, "-o", source.with_suffix(".elf"))
            self._built[sketch, board] = source.with_suffix(".elf")
        return self._built[sketch, board]

    def _core(self, board):
        if board not in self._cores:
            sources = [HERE / "doze.cpp", *(CORE / name for name in CORE_FILES.split())]
            self._cores[board] = [self._compile(source, board) for source in sources]
        return self._cores[board]

    def _compile(self, source, board, *more):
        chip, variant = CHIPS[board]
        made = self.folder / f"{board}-{source.name}.o"
        flags = f"-c -Os -mmcu={chip} -DF_CPU=16000000L -DDECIMAL_DIG=__DECIMAL_DIG__"
        flags += " -ffunction-sections -fdata-sections"
        flags += " -std=gnu11" if source.suffix == ".c" else " -std=gnu++11 -fno-exceptions -fno-threadsafe-statics"
        run("avr-gcc", *flags.split(), f"-I{CORE}", f"-I{ARDUINO}/variants/{variant}", *more, source, "-o", made)
        return made


def legs(board):
    """The chip's port and bit for each pin as it is marked on the board, from the core's own tables."""
    header = (ARDUINO / "variants" / ("mega" if board == "mega" else "standard") / "pins_arduino.h").read_text()
    header = re.sub(r"//.*|/\*.*?\*/", "", header)
    ports = re.findall(r"P([A-L])", re.search(r"digital_pin_to_port_PGM\[\] = \{(.*?)\}", header, re.S)[1])
    bits = re.findall(r"\d", re.search(r"digital_pin_to_bit_mask_PGM\[\] = \{(.*?)\}", header, re.S)[1])
    first = FIRST_ANALOGUE[board]
    return {
        f"D{n}" if n < first else f"A{n - first}": (port, int(bit))
        for n, (port, bit) in enumerate(zip(ports, bits, strict=True))
    }


class Arduino:
    """Its times are its own milliseconds. Until `run_free` they pass only when let, so a slow test misses nothing."""

    def __init__(self, workshop, sketch, board):
        import tty

        firmware = workshop.build(sketch, board)
        self.ms, self.uart, self.legs = 0, None, legs(board)
        self._ticked = threading.Condition()
        self._grounded = defaultdict(int)
        self._changes = defaultdict(lambda: [(0, 0, 0)])
        master, self.line = os.openpty()
        tty.setraw(self.line)
        self.port = os.ttyname(self.line)
        command = [workshop.harness, CHIPS[board][0], firmware, str(master)]
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, pass_fds=[master], text=True, bufsize=1
        )
        os.close(master)
        self._reader = threading.Thread(target=self._listen, daemon=True)
        self._reader.start()

    def __enter__(self):
        self.let_pass(10)
        return self

    def __exit__(self, *_):
        self.process.kill()
        self._reader.join()
        with self.process:
            os.close(self.line)

    def _listen(self):
        for line in self.process.stdout:
            match line.split():
                case ["time", ms]:
                    with self._ticked:
                        self.ms = int(ms)
                        self._ticked.notify_all()
                case ["uart", _, baud, stop_bits]:
                    self.uart = int(baud), int(stop_bits)
                case ["port", ms, port, ddr, value]:
                    self._changes[port].append((int(ms), int(ddr), int(value)))

    def switch(self, pin, closed):
        port, bit = self.legs[pin]
        self._grounded[port] = self._grounded[port] & ~(1 << bit) | closed << bit
        self.process.stdin.write(f"ground {port} {self._grounded[port]}\n")

    def reset(self):
        self.process.stdin.write("reset\n")

    def history(self, pin):
        """Each time that the pin has changed, and to what: high, low, pulled up or floating."""
        port, bit = self.legs[pin]
        found = []
        for ms, ddr, value in list(self._changes[port]):
            state = (("floating", "pulled up"), ("low", "high"))[ddr >> bit & 1][value >> bit & 1]
            if not found or found[-1][1] != state:
                found.append((ms, state))
        return found

    def state(self, pin):
        return self.history(pin)[-1][1]

    def let_pass(self, ms):
        end = self.ms + math.ceil(ms / 10) * 10
        self.process.stdin.write(f"until {end}\n")
        with self._ticked:
            assert self._ticked.wait_for(lambda: self.ms >= end, DEADLINE), "the board's clock has stopped"

    def run_free(self):
        self.process.stdin.write("free\n")
