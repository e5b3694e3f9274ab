"""Computer staff on every shipped network, over many seeds with faults: all trains in, no accident, no finding.

python benchmarks/sweep.py [--seeds 200] [--faults 5]
"""

from __future__ import annotations

import argparse
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from trainer.game import library
from trainer.game.report import Report
from trainer.game.runner import play
from trainer.game.standstill import clearings


def trouble(network: str, faults: int, seed: int) -> str:
    game = play(library.load(network), auto=True, seed=seed, faults=faults)
    report = Report(game).as_dict()
    if report["passed"] and not report["findings"] and not clearings(game):
        return ""
    return f"trainer run {network} --auto --seed {seed} --faults {faults}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seeds", type=int, default=200)
    parser.add_argument("--faults", type=int, default=5)
    args = parser.parse_args()
    status = 0
    with ProcessPoolExecutor() as pool:
        for network in library.networks():
            failed = list(filter(None, pool.map(partial(trouble, network, args.faults), range(args.seeds))))
            print(f"{network}: {args.seeds - len(failed)} of {args.seeds} seeds clean", *failed, sep="\n  ")
            status |= bool(failed)
    return status


if __name__ == "__main__":
    raise SystemExit(main())
