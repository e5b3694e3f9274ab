"""The computer's serial ports, and why there may be none.

No port is opened to find out, since opening one restarts an Arduino and may disturb whatever else is on it.
"""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path

from msgspec import Struct

from trainer.line.names import UserError
from trainer.text import Text

# USB vendors whose chips are on the usual boards and RS-485 adapters.
MAKERS = {"2341": "Arduino", "2a03": "Arduino", "1a86": "CH340", "0403": "FTDI", "10c4": "CP210x", "067b": "PL2303"}
USUAL = {
    "linux": ("cable", "driver-linux", "dialout", "brltty", "program"),
    "win32": ("cable", "driver-windows", "program"),
    "darwin": ("cable", "driver-mac", "program"),
}


class Found(Struct, frozen=True):
    name: str  # the one that lasts through an unplugging, where the system has such
    device: str
    description: str = ""
    usb: bool = False


class Survey(Struct, frozen=True):
    ports: list[tuple[Found, list[Text]]]  # each with what stands in the way of opening it
    seen: list[Text]  # what is amiss on this computer, apart from any one port
    usual: list[Text]  # reasons that may apply, but have not been seen


def listed() -> list[Found]:
    try:
        import serialx

        ports = serialx.list_serial_ports()
    except ImportError as error:
        raise UserError(Text("bus.port.library", {"error": str(error)})) from None
    except OSError as error:
        raise UserError(Text("bench.problem.listing", {"error": str(error)})) from None
    return [
        Found(
            port.device,
            port.resolved_device,
            " ".join(filter(None, (port.manufacturer, port.product))) or MAKERS.get(f"{port.vid or 0:04x}", ""),
            port.vid is not None,
        )
        for port in ports
    ]


def survey(found: list[Found], system: str = sys.platform, root: Path = Path("/")) -> Survey:
    """Only Linux tells why a port is missing or taken, in the folders `proc` and `sys` under `root`."""
    linux = system == "linux"
    found = sorted(found, key=lambda port: (not port.usb, len(port.name), port.name))
    holders = _holders(root, {port.device for port in found}) if linux and found else {}
    ports = [(port, _barred(port.device, system) + holders.get(port.device, [])) for port in found]
    troubles = [trouble for _, each in ports for trouble in each]
    seen = _portless(root) if linux else []
    # A port on the main board is seldom the one that is looked for.
    if not seen and any(port.usb for port in found) and not troubles:
        return Survey(ports, [], [])
    if linux and any(_read(process / "comm") == "brltty" for process in _processes(root)):
        seen.append(Text("bench.seen.brltty"))
    known = {text.key.rpartition(".")[2] for text in seen + troubles}
    usual = USUAL.get(system, ("cable", "program"))
    return Survey(ports, seen, [Text(f"bench.usual.{reason}") for reason in usual if reason not in known])


def _barred(device: str, system: str) -> list[Text]:
    if sys.platform == "win32" or system == "win32" or os.access(device, os.R_OK | os.W_OK):
        return []
    import getpass
    import grp

    try:
        group, user = grp.getgrgid(os.stat(device).st_gid), getpass.getuser()
    except (OSError, KeyError):
        return [Text("bench.seen.barred")]
    if group.gr_gid == 0 or group.gr_gid in os.getgroups():
        return [Text("bench.seen.barred")]
    key = "bench.seen.log-in.dialout" if user in group.gr_mem else "bench.seen.dialout"
    return [Text(key, {"group": group.gr_name, "user": user})]


def _read(path: Path) -> str:
    try:
        return path.read_text(errors="replace").strip()
    except OSError:
        return ""


def _inside(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except OSError:
        return []


def _processes(root: Path) -> list[Path]:
    return [each for each in _inside(root / "proc") if each.name.isdigit()]


def _holders(root: Path, devices: set[str]) -> dict[str, list[Text]]:
    """Other users' programs cannot be seen."""
    holders: dict[str, list[Text]] = {}
    for process in _processes(root):
        held = set()
        for handle in _inside(process / "fd"):
            with suppress(OSError):
                held.add(os.readlink(handle))
        for device in held & devices:
            values = {"program": _read(process / "comm"), "id": process.name}
            holders.setdefault(device, []).append(Text("bench.seen.program", values))
    return holders


def _portless(root: Path) -> list[Text]:
    """Boards that USB has found, but that have been given no port."""
    return [
        Text("bench.seen.driver-linux", {"board": _read(device / "product") or maker})
        for device in _inside(root / "sys/bus/usb/devices")
        if (maker := MAKERS.get(_read(device / "idVendor")))
        and _read(device / "bDeviceClass") != "09"  # the same makers sell hubs
        and not any(device.glob("*/tty*"))
    ]
