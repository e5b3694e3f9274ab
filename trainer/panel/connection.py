"""An open serial port, and in plain words why one will not open or was lost."""

from __future__ import annotations

import errno
import re
import sys
import time
from contextlib import suppress
from typing import TYPE_CHECKING

from trainer.panel.wiring import Port
from trainer.text import Text

if TYPE_CHECKING:
    from serialx import BaseSerial

CONNECT_TIMEOUT = 2.0  # s
WRITE_TIMEOUT = 0.5  # s

# The monotonic clock of Windows moves in steps as long as a contact's bounce.
clock = time.perf_counter


class PortError(Exception):
    def __init__(self, cause: Text) -> None:
        super().__init__(cause.key)
        self.cause = cause


class Connection:
    def __init__(self, port: Port) -> None:
        try:
            import serialx
        except ImportError as error:
            raise PortError(Text("bus.port.library", {"error": str(error)})) from error
        self.port = port
        self.name = serialx.redact_uri(port.url)
        self.free_at = 0.0  # When all that has been written will have left the wire.
        self._buffer = memoryview(bytearray(1024))
        try:
            self._serial = serialx.serial_for_url(
                port.url, baudrate=port.baud, stopbits=port.stop_bits, exclusive=True, connect_timeout=CONNECT_TIMEOUT
            )
            self._serial.open()
        except Exception as error:  # Each system and kind of URL has errors of its own.
            raise PortError(why_not_open(self.name, error)) from error
        _keep_others_out(self._serial, True)

    def wire_time(self, size: int) -> float:
        return size * (9 + self.port.stop_bits) / self.port.baud

    def write(self, data: bytes) -> None:
        try:
            self._serial.write(data, timeout=WRITE_TIMEOUT)
        except TimeoutError as error:
            raise PortError(Text("bus.port.stuck", {"port": self.name})) from error
        except OSError as error:
            raise PortError(why_lost(self.name)) from error
        self.free_at = max(self.free_at, clock()) + self.wire_time(len(data))

    def read(self, timeout: float) -> bytes:
        """What has come, as soon as anything has."""
        try:
            # Asked for more than one byte, Windows would wait to see whether more is coming.
            size = self._serial.readinto(self._buffer[:1], timeout=max(timeout, 0))
            if size:
                size += self._serial.readinto(self._buffer[1:], timeout=0)
        except OSError as error:
            raise PortError(why_lost(self.name)) from error
        return bytes(self._buffer[:size])

    def close(self) -> None:
        _keep_others_out(self._serial, False)
        with suppress(OSError):
            self._serial.close()


def _keep_others_out(serial: BaseSerial, wanted: bool) -> None:
    """Windows does this by itself. Elsewhere serialx takes only a lock that other programs are free to ignore."""
    if sys.platform != "win32":
        import fcntl
        import termios

        with suppress(OSError, AttributeError):  # A URL has no device.
            fcntl.ioctl(serial.fileno(), termios.TIOCEXCL if wanted else termios.TIOCNXCL)


def why_not_open(name: str, error: Exception, platform: str = sys.platform) -> Text:
    from serialx.common import UnknownUriScheme, UnsupportedSetting

    number = getattr(error, "errno", None)
    linux = platform == "linux"
    if isinstance(error, UnsupportedSetting):
        reason = "setting"
    elif isinstance(error, UnknownUriScheme) or (isinstance(error, ValueError) and "://" in name):
        reason = "url"
    elif re.fullmatch(r"[\w.-]+:\d+", name):
        reason = "url"  # an address, with no "socket://" before it
    elif number == errno.EBUSY or (number == errno.EACCES and platform == "win32"):
        reason = "busy"
    elif number in (errno.ENOENT, errno.ENODEV, errno.ENXIO):
        reason = "missing_linux" if linux else "missing"
    elif "://" in name:
        reason = "unreachable"
    elif number in (errno.EACCES, errno.EPERM):
        reason = "denied_linux" if linux else "denied"
    elif number in (errno.ENOTTY, errno.EISDIR):
        reason = "not_serial"
    else:
        reason = "failed"
    return Text(f"bus.port.{reason}", {"port": name, "error": getattr(error, "strerror", None) or str(error)})


def why_lost(name: str) -> Text:
    if "://" in name:
        return Text("bus.port.dropped", {"port": name})
    may_be_renamed = name.startswith(("/dev/ttyUSB", "/dev/ttyACM"))
    return Text("bus.port.unplugged_unstable" if may_be_renamed else "bus.port.unplugged", {"port": name})
