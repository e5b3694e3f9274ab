"""What importing costs: a large .ods, and files past the limits. Or, with --sweep, made-up meetings worked by staff.

python benchmarks/importing.py [--sweep SEEDS [--places 40] [--trains 260]]

Each import is a whole `trainer import` process under a memory cap of 1 GB, so the timing needs a POSIX system.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
from itertools import repeat
from pathlib import Path
from zipfile import ZipFile

sys.path.insert(0, str(Path(__file__).parents[1]))

import trainer
from tests.survey.meetings import Meeting
from tests.survey.spreadsheets import ods_row, write_ods, write_xlsx
from trainer.survey.xpln import import_timetable

MB = 1_000_000
CAPPED = "import resource; resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)); "
IMPORT = "from trainer.cli import main; main()"
PEER = (
    "import sys, python_calamine; python_calamine.CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_name('Trains')"
)


def cost(code: str, *args: object) -> tuple[int, float, float]:
    """Exit status, seconds of CPU and MB at most."""
    command = [sys.executable, "-c", CAPPED + code, *map(str, args)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return (
        process.returncode,
        usage.ru_utime + usage.ru_stime,
        usage.ru_maxrss / (MB if sys.platform == "darwin" else 1000),
    )


def files(folder: Path) -> dict[str, Path]:
    sheets = Meeting(0, 40, 260).sheets
    copy, row = "".join(map(ods_row, sheets["Trains"])), ods_row([1, "x"])
    undo = {f"XPLNSTACK{n}": repeat(copy, 115 * MB // 11 // len(copy) + 1) for n in range(11)}
    block = row * (MB // len(row))
    return {
        "40 places, 260 trains, undo copies": write_ods(folder / "large.ods", undo | sheets),
        "zip bomb": write_ods(folder / "bomb.ods", {"Trains": repeat(" " * MB, 600)}),
        "rows written out": write_ods(folder / "rows.ods", {"Trains": repeat(block, 490)}),
        "a row repeated 10^9 times": write_ods(folder / "endless.ods", {"Trains": [ods_row([1, "x"], 10**9)]}),
        "a wide row repeated 10^6 times": write_ods(folder / "wide.ods", {"Trains": [ods_row([1] * 100, 10**6)]}),
        ".xlsx, a cell in the far corner": write_xlsx(
            folder / "corner.xlsx", {"Trains": [[1], '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>']}
        ),
    }


def measure(folder: Path) -> None:
    print(f"{'':36}{'XML':>7}  {'trainer import':26}python-calamine, only reading")
    for label, path in files(folder).items():
        with ZipFile(path) as archive:
            size = sum(part.file_size for part in archive.infolist()) / MB
        costs = cost(IMPORT, "import", path, "-o", folder / "line.yaml"), cost(PEER, path)
        shown = [f"exit {status:2}, {seconds:4.2f} s, {peak:4.0f} MB" for status, seconds, peak in costs]
        print(f"{label:36}{size:4.0f} MB  {shown[0]:26}{shown[1]}  ratio {costs[0][1] / costs[1][1]:.1f}")


def sweep(folder: Path, seeds: int, places: int, trains: int) -> int:
    failed = []
    for seed in range(seeds):
        meeting, line = Meeting(seed, places, trains), folder / "line.yaml"
        line.write_text(import_timetable(write_ods(folder / "meeting.ods", meeting.sheets)).text, encoding="utf-8")
        report = trainer.run(line, auto=True, seed=seed).as_dict()
        if not report["passed"] or report["findings"] or report["trains"]["arrived"] != meeting.kept:
            failed.append(seed)
    print(f"{seeds - len(failed)} of {seeds} meetings clean", *failed)
    return bool(failed)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--sweep", type=int, default=0)
    parser.add_argument("--places", type=int, default=40)
    parser.add_argument("--trains", type=int, default=260)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if args.sweep:
            return sweep(Path(folder), args.sweep, args.places, args.trains)
        measure(Path(folder))
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
