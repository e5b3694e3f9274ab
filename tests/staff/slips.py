"""Random commands in random seats, on random lines and the shipped ones. The tests run a few seeds of this.

python -m tests.staff.slips [--first 0] [--seeds 1000] [--lines rich|plain|shipped]
"""

import argparse
import random
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from tests.staff.random_lines import random_line, rich_line
from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.game.standstill import clearings
from trainer.world.commands.parsing import available
from trainer.world.state import Command

SOUND = ("all in", "cleared", "accident")
COMMANDS = {"rich": 80, "plain": 12, "shipped": 150}


def random_command(chance, game, place, role):
    spec, args = chance.choice(available(game.network, place, role)), []
    for arg in spec.args:
        choices = list(arg.choices(game.network, place)) if arg.choices else ["10:00"]
        if arg.name == "train":
            choices = list(game.world.places[place.name].board.workings) or choices
        args.append("" if arg.optional and (not choices or chance.random() < 0.6) else chance.choice(choices))
    return Command(spec.verb, tuple(args))


def play_with_slips(scenario, seed, count):
    chance = random.Random(seed)
    network, game = scenario.network, Game(scenario, Setup((scenario.seat,), seed, faults=1, auto=True))
    for time in sorted(chance.randint(network.start, network.last_due) for _ in range(count)):
        game.advance(time)
        busy = [name for name, here in game.world.places.items() if here.board.workings]
        place = network.places[chance.choice(busy or list(network.places))]
        role = chance.choice([place.head, *place.staff])
        game.submit(place.seat(role), random_command(chance, game, place, role))
    game.advance(scenario.end)
    return game


def ending(game):
    """One of SOUND, or what is wrong. "cleared" is all in, once the controller has cleared the line."""
    if game.world.state.accidents:
        blamed = any(finding.level == "danger" for finding in game.judge.record.findings)
        return "accident" if blamed else "accident with no danger finding"
    if game.progress.stabled != len(game.network.trains):
        return "stuck"
    return "cleared" if clearings(game) else "all in"


def _play(folder, kind, seed):
    if kind == "shipped":
        names = list(library.networks())
        scenario = library.load(names[seed % len(names)])
    else:
        scenario = rich_line(folder, seed) if kind == "rich" else random_line(folder, seed, long_form=True)
    return ending(play_with_slips(scenario, seed, COMMANDS[kind]))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--first", type=int, default=0)
    parser.add_argument("--seeds", type=int, default=1000)
    parser.add_argument("--lines", choices=COMMANDS, action="append")
    args = parser.parse_args()
    seeds, status = range(args.first, args.first + args.seeds), 0
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor() as pool:
        for kind in args.lines or COMMANDS:
            endings = list(pool.map(partial(_play, Path(folder), kind), seeds, chunksize=20))
            print(f"{kind}:", ", ".join(f"{count} {name}" for name, count in Counter(endings).most_common()))
            for seed, name in zip(seeds, endings, strict=True):
                if name not in ("all in", "accident"):
                    print(f"  seed {seed}: {name}", flush=True)
            status |= not set(endings) <= set(SOUND)
    return status


if __name__ == "__main__":
    raise SystemExit(main())
