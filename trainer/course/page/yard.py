"""A place as it really was at one moment, whatever its staff believed."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from trainer.course.page import symbols
from trainer.course.page.drawing import LINE, WIDTH, Box, Drawing, Spot, around, shorten, text_box, text_width
from trainer.course.page.plan import MIDDLE, SIDING, TRACK_PITCH, Plan, height_at, stretch
from trainer.course.page.words import Words
from trainer.game.scenes import Scene
from trainer.line.model import EAST, PLATFORM, WEST, Leg, Place, Signal, short, sign
from trainer.text import thing_name, word
from trainer.world.hazards import OBJECT_X
from trainer.world.outlook import TrainInSight
from trainer.world.state import Accident

SHORTEST_TRAIN = 30


class Yard:
    """`role` is whom the picture is about."""

    def __init__(
        self, place: Place, scene: Scene, words: Words, role: str = "", accident: Accident | None = None
    ) -> None:
        self.place, self.scene, self.words, self.role, self.accident = place, scene, words, role, accident
        self.plan, self.drawing, self.board = Plan(place), Drawing(), scene.state.board
        self.ground = self.plan.top - 10  # what people and signals stand on

    def svg(self, title: str) -> Element:
        self._surroundings()
        self._locked_routes()
        self._rails()
        self._points()
        self._bridge()
        self._wagons()
        for leg in self.place.legs.values():
            self._leg(leg)
        heads = {train.number: self._train(train) for train in self.scene.truth.trains}
        if self.accident:
            # It is at the head of the train, unless points were thrown under it or there is no train in it.
            thing = {"split": self.accident.thing, "vessel": "bridge"}.get(self.accident.kind, "")
            if wreck := self._spot(thing) or heads.get(self.accident.train):
                symbols.crash(self.drawing, *wreck)
        self._defects()
        self._people()
        self._names()
        taken = self.drawing.taken
        top, bottom = min(box.top for box in taken), max(self.plan.bottom + 14, *(box.bottom for box in taken))
        return self.drawing.svg(title, Box(0, top - 6, WIDTH, bottom + 6))

    def _surroundings(self) -> None:
        place, plan, drawing = self.place, self.plan, self.drawing
        if place.tracks or place.kind == "halt":
            half = max(plan.x(PLATFORM) - MIDDLE, 76)
            drawing.box("platform", Box(MIDDLE - half, self.ground, MIDDLE + half, self.ground + 4))
        half = 22 if place.tracks else 10
        symbols.house(drawing, MIDDLE - half - (62 if place.bridge else 26), self.ground, half)
        if place.road is not None:
            x, down = plan.x(place.road), self.scene.truth.barrier
            lines = [plan.lines[leg.neighbour] for leg in plan.legs(place.road_side or WEST)]
            north, south = (
                (plan.near if plan.is_double(place.road_side or WEST) else 0) - 11,
                max(lines, default=0) + 22,
            )
            drawing.box("road", Box(x - 8, north - 22, x + 8, south + 8))
            drawing.taken.append(Box(x - 12, south - 12, x + 12, south + 8))
            for y in (north, south - 6):
                drawing.line("wing", (x - 12, y), (x - 10 + 22 * down, y - 13 * (1 - down)))
                drawing.disc("solid", x - 12, y, 2)

    def _locked_routes(self) -> None:
        for route in (self.place.routes[name] for name in self.scene.state.levers):
            leg = self.place.legs[route.leg]
            way = sorted(self.plan.way(route.side, route.track, leg, route.entry, route.wrong))
            self.drawing.line("route", *stretch(way, *sorted((MIDDLE, self.plan.x(self.place.signals[leg.home].x)))))

    def _rails(self) -> None:
        place, plan, drawing = self.place, self.plan, self.drawing
        for side in (WEST, EAST):
            legs = plan.legs(side)
            for leg in legs:
                drawing.line("rail", *plan.way(side, place.main, leg, entry=side == EAST))
                if leg.double:
                    drawing.line("rail", *plan.way(side, place.near_main, leg, entry=side == WEST))
            for track in () if legs else place.tracks:
                way = plan.way(side, track, None)
                drawing.line("rail", *way)
                symbols.buffer_stop(drawing, *way[-1])
        for points in place.points.values():
            if points.derailer:
                continue
            toe, heel = plan.turnout(points)
            if points.side is None:
                drawing.line("rail", toe, heel, (toe[0] + SIDING, heel[1]))
                symbols.buffer_stop(drawing, toe[0] + SIDING, heel[1])
            elif points.leads not in place.legs:
                drawing.line("rail", toe, heel, *([] if points.crossover else [(MIDDLE, heel[1])]))

    def _points(self) -> None:
        for points in self.place.points.values():
            reverse = self.scene.state.points[points.name].reverse
            if points.derailer:
                symbols.derailer(self.drawing, *self._in_siding(36), off=reverse)
                continue
            ends = self.plan.turnout(points)
            for toe, heel in (ends, ends[::-1]) if points.crossover else (ends,):
                straight = (toe[0] + (99 if heel[0] > toe[0] else -99), toe[1])
                set_for, other = (heel, straight) if reverse else (straight, heel)
                # A crossover is short, and has a gap at each end.
                symbols.tongues(self.drawing, toe, set_for, other, 9 if points.crossover else symbols.GAP)

    def _in_siding(self, along: float) -> Spot:
        return self.plan.x(self.plan.siding[0].x) + along, TRACK_PITCH

    def _bridge(self) -> None:
        if not self.place.bridge:
            return
        drawing, board = self.drawing, self.board
        west, east, top = self.plan.x(self.place.ends[WEST]), self.plan.x(self.place.ends[EAST]), self.plan.top
        water = Box(west, top - 34, east, 44)
        drawing.box("water", water)
        drawing.taken += [water._replace(bottom=water.top), water._replace(top=water.bottom)]
        turn = {"open": 90, "opening": 40, "closing": 40}.get(board.bridge, 0)
        first = len(drawing.parts)
        drawing.box("hollow", Box(west, top - 6, east, 6))
        for y in {top, 0}:
            drawing.line("rail", (west, y), (east, y))
        # A swing bridge turns about its middle. A bascule, seen from above, shrinks towards its hinge.
        lifted = f"translate({west:g} 0) scale({1 - turn / 110:.2f} 1) translate({-west:g} 0)"
        for part in drawing.parts[first:]:
            part.set("transform", f"rotate({turn} {MIDDLE:g} {top / 2:g})" if self.place.bridge == "swing" else lifted)
        if board.vessels or board.vessel_passing is not None:
            x, y = east - 9, top / 2 if board.vessel_passing is not None else 30
            drawing.shape("hollow", (x, y - 12), (x + 5, y - 3), (x + 4, y + 11), (x - 4, y + 11), (x - 5, y - 3))

    def _wagons(self) -> None:
        if self.plan.siding:
            foul = "siding" in self.scene.state.defects
            x, y = self._in_siding(13 if foul else 70)
            symbols.wagon(self.drawing, x, y / 2 if foul else y)
            symbols.wagon(self.drawing, *self._in_siding(89))
        for track, side in self.board.wagons.items():
            for along in (10, 29):
                x = self.plan.x(sign(side) * self.place.fouling) - sign(side) * along
                symbols.wagon(self.drawing, x, self.plan.tracks[track.removeprefix("track ")])

    def _leg(self, leg: Leg) -> None:
        plan, y, outward = self.plan, self.plan.lines[leg.neighbour], sign(leg.side)
        name = shorten(leg.neighbour, 100)
        if leg.side == WEST:
            self.drawing.text("neighbour", f"‹ {name}", plan.edge(WEST), y + 19, "start")
        else:
            self.drawing.text("neighbour", f"{name} ›", plan.edge(EAST), y + 19, "end")
        for lane, way in ((plan.near, 1), (0, -1)) if leg.double else ():
            x = plan.edge(leg.side) - 14 * outward
            self.drawing.line("mast", (x - 3 * way, lane - 4), (x + 3 * way, lane), (x - 3 * way, lane + 4))
        for thing in (leg.home, leg.exit) if self.place.signalled else ():
            if thing:
                self._signal(self.place.signals[thing])

    def _foot(self, signal: Signal) -> Spot:
        plan, leg = self.plan, self.place.legs[signal.leg]
        if signal.kind == "exit":
            return plan.x(signal.x) + sign(leg.side) * 38 * plan.legs(leg.side).index(leg), self.ground + 3
        return plan.x(signal.x), (plan.near if leg.double else plan.lines[leg.neighbour]) - 7

    def _signal(self, signal: Signal) -> None:
        x, foot = self._foot(signal)
        raised = self.board.hanging.get(signal.name, self.board.signals[signal.name])
        top = symbols.semaphore(self.drawing, x, foot, signal.wings, raised)
        eastward = (self.place.legs[signal.leg].side == WEST) != (signal.kind == "exit")
        self.drawing.text("strong", short(signal.name) + ("→" if eastward else "←"), x + 5, top + 4, "start")

    def _train(self, train: TrainInSight) -> Spot | None:
        """Gives where its head is, if that is in the picture."""
        plan, heading, rails = self.plan, 1 if train.head > train.tail else -1, []
        for side in (WEST, EAST):
            ahead, legs = sign(side) == heading, plan.legs(side)
            neighbour, wrong = (train.goes_to, train.wrong_out) if ahead else (train.came_from, train.wrong)
            leg = next((leg for leg in legs if leg.neighbour == neighbour), legs[0] if legs else None)
            rails += plan.way(side, train.track, leg, not ahead, wrong)
        rails.sort()
        half = min(text_width(train.number), symbols.LONGEST_NUMBER) / 2 + 4
        head = plan.x(train.head) - 7 * heading
        length = max(abs(head - plan.x(train.tail)), SHORTEST_TRAIN, 2 * half)
        west, east = (min(max(x, 8), WIDTH - 8) for x in sorted((head, head - heading * length)))
        if east - west < 1:
            return None
        symbols.train(self.drawing, stretch(rails, west, east)[::heading])
        x = min(max((west + east) / 2, half), WIDTH - half)
        symbols.train_number(self.drawing, train.number, x, height_at(rails, x))
        return (head + 9 * heading, height_at(rails, head)) if 8 <= head <= WIDTH - 8 else None

    def _spot(self, thing: str) -> Spot | None:
        place, plan = self.place, self.plan
        kind, _, name = thing.partition(" ")
        if kind == "track" and name in plan.tracks:
            return plan.x(OBJECT_X), plan.tracks[name]
        if kind in ("signal", "distant", "through", "lamp") and (signal := place.signals.get(f"signal {name}")):
            x, foot = self._foot(signal)
            return x + 13, foot - 6
        if kind == "derailer" or (kind == "siding" and plan.siding):
            return self._in_siding(36 if kind == "derailer" else 13)
        if thing in place.points:
            return plan.turnout(place.points[thing])[0]
        if thing == "road" and place.road is not None:
            return plan.x(place.road), 0
        if thing in place.spots:
            return plan.x(place.spots[thing]), 0 if thing in ("crane", "bridge", "line") else self.ground - 8
        return None

    def _defects(self) -> None:
        for thing in faulty_things(self.scene):
            if spot := self._spot(thing):
                # Beside the points, whose lie must still be seen, and beside whatever else is there.
                x, y = spot
                beside = [(x, y + 14), (x, y - 14), (x - 18, y + 14), (x + 18, y + 14), (x, y + 28)]
                spots = beside if thing in self.place.points else [spot, *beside]
                free = (each for each in spots if self.drawing.is_free(around(*each, 5, 5)))
                symbols.defect(self.drawing, *next(free, spots[0]))

    def _people(self) -> None:
        """From the east, so that each name can be put above those that it would cross."""
        drawing, limit = self.drawing, WIDTH - 8.0
        flags = hand_signals(self.scene)
        for role, metres in sorted(self.scene.truth.people.items(), key=lambda each: -each[1]):
            x, foot = max(8, min(self.plan.x(metres), limit)), self.ground
            if not self.place.tracks and abs(metres) < 1:
                x -= 46 if self.place.bridge else 16 if self.place.road is not None else 0
            x = next(
                (x + aside for aside in (0, -9, 9, -18, 18) if drawing.is_free(around(x + aside, foot - 9, 4, 5))), x
            )
            limit = x - 13
            symbols.person(drawing, x, foot, role == self.role, role in flags)
            drawing.taken.append(Box(x - 4, foot - 15, x + 4, foot))
            name = word(self.words.lang, role)
            left = min(x + 3, WIDTH - text_width(name))
            heights = (foot - 22 - LINE * n for n in range(12))
            y = next((y for y in heights if drawing.is_free(text_box(name, left, y, "start"))), foot - 22)
            drawing.line("leader", (x, foot - 17), (x, y - 7))
            drawing.text("strong" if role == self.role else "aside", name, left, y, "start")

    def _names(self) -> None:
        place, plan, drawing = self.place, self.plan, self.drawing
        for points in place.points.values():
            x, y = self._in_siding(47) if points.derailer else plan.turnout(points)[0]
            heel = y - 1 if points.derailer else plan.turnout(points)[1][1]
            under, over = [(x, y + 15), (x, y + 27), (x - 13, y + 16), (x + 13, y + 16)], [(x, y - 7), (x - 8, y - 9)]
            drawing.label("", short(points.name), under + over if heel < y else over + under)
        for track, y in plan.tracks.items():
            name = shorten(thing_name(self.words.lang, f"track {track}"), 90)
            east, west = plan.x(place.fouling) - 6, plan.x(-place.fouling) + 6 + text_width(name)
            drawing.label("aside", name, [(east, y - 4), (west, y - 4), (east, y - 9), (west, y - 9)], "end")
        if plan.siding:
            x, y = self._in_siding(SIDING + 5)
            drawing.label("aside", self.words("yard.siding"), [(x, y + 4)], "start")


def faulty_things(scene: Scene) -> list[str]:
    state = scene.state
    unlit = state.unlit if state.board.dark else []
    flaws = (thing for thing, kind in state.flaws.items() if kind != "cart")  # one that has yet to come
    return list(dict.fromkeys([*state.defects, *state.board.hanging, *flaws, *unlit]))


def hand_signals(scene: Scene) -> dict[str, str]:
    """What each role is showing."""
    shown = {}
    for working in scene.state.board.workings.values():
        for signal, seat in (*working.hand.items(), ("46b", working.mast)) if working.left is None else ():
            if seat:
                shown[seat.rpartition("/")[2]] = signal
    return shown
