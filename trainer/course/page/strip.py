"""The line beyond the yard: where the trains really were, out of sight of the staff."""

from __future__ import annotations

from itertools import pairwise
from xml.etree.ElementTree import Element

from trainer.course.page import symbols
from trainer.course.page.drawing import WIDTH, Box, Drawing, shorten
from trainer.game.scenes import Scene
from trainer.line.model import EAST, Network
from trainer.world.state import Accident

MARGIN, LANE, TRAIN = 70, 7, 34


def strips(network: Network, scene: Scene, title: str, accident: Accident | None) -> list[Element]:
    """One for each section next to the place that has something on it which the yard diagram cannot show."""
    in_yard = {train.number for train in scene.truth.trains}
    busy = [(far.place, far.towards) for far in scene.trains if far.number not in in_yard and 0.05 < far.share < 0.95]
    busy += scene.obstructions
    found = []
    for section in dict.fromkeys(leg.section for leg in network.places[scene.place].legs.values()):
        names = network.sections[section].places
        if any(set(ends) <= set(names) for ends in busy):
            eastward = network.places[names[0]].legs[names[1]].side == EAST
            drawing = _strip(network, scene, names if eastward else names[::-1], accident)
            found.append(drawing.svg(title, Box(0, -24, WIDTH, 34)))
    return found


def _strip(network: Network, scene: Scene, names: tuple[str, ...], accident: Accident | None) -> Drawing:
    drawing, pitch = Drawing(), (WIDTH - 2 * MARGIN) / (len(names) - 1)
    across = {name: MARGIN + pitch * n for n, name in enumerate(names)}
    lane = LANE * network.places[names[0]].legs[names[1]].double
    for y in {-lane, lane}:
        drawing.line("rail", (MARGIN, y), (WIDTH - MARGIN, y))
    for name in sorted(names, key=lambda name: (name != scene.place, not network.places[name].tracks)):
        x, half = across[name], 5 if network.places[name].tracks else 2
        drawing.box("hollow", Box(x - half, -lane - 5, x + half, lane + 5))
        drawing.label("strong" if name == scene.place else "", shorten(name, 2 * MARGIN - 8), [(x, lane + 19)])
    wreck = None
    for far in scene.trains:
        if far.place in across and far.towards in across:
            way = 1 if across[far.towards] > across[far.place] else -1
            head, y = across[far.place] + way * pitch * far.share, lane * way * (1 if far.wrong else -1)
            symbols.train(drawing, [(head - way * (TRAIN + 7), y), (head - way * 7, y)])
            symbols.train_number(drawing, far.number, head - way * (TRAIN / 2 + 7), y)
            wreck = (head, y) if accident and accident.train == far.number else wreck
    for west, east in pairwise(names):
        if (min(west, east), max(west, east)) in scene.obstructions:
            # The record tells between which places it is, and no more.
            symbols.defect(drawing, across[west] + pitch / 2, -lane - 8)
    if wreck:
        symbols.crash(drawing, *wreck, 11)
    return drawing
