"""The top row: who and where the player is, the clock, and how it is going."""

from __future__ import annotations

from trainer.game.base_sitting import BaseSitting
from trainer.game.knowledge import local_name
from trainer.line.model import PLATFORM
from trainer.net.client import Client
from trainer.net.remote import LinkState, RemoteSitting
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, clip, length
from trainer.tui.words import Words
from trainer.world.commands.parsing import spell
from trainer.world.view import View

NEAR = 30  # m


def whereabouts(view: View, words: Words) -> str:
    me, place = view.me, view.place
    spots = {name: x for name, x in place.spots.items() if not name.startswith(("track", "line"))}
    spot = min(spots, key=lambda name: abs(spots[name] - me.x))
    if me.role == "signalman" and me.x == spots["frame"]:
        spot = "frame"
    elif spot == "platform" and place.kind not in ("station", "halt"):
        spot = "post"
    if me.walk:
        return words("status.walking", spot=local_name(place, spot))
    # The siding is looked over from the end of the platform.
    if spot in ("platform", "siding") and abs(me.x) <= PLATFORM and place.kind != "siding":
        return words("status.platform")
    there = spot == "post" or abs(spots[spot] - me.x) <= NEAR
    return words("status.at" if there else "status.near", spot=local_name(place, spot))


def link_badge(state: LinkState, words: Words) -> Span:
    text, target = words(f"status.link.{state}"), Target("control", "lobby")
    return Span(f"● {text}", p.GREEN, target) if state == "up" else Span(f" ✗ {text} ", p.RED_FIELD, target)


def standstill(client: Client, words: Words) -> str:
    """Why a host's clock is not running."""
    if client.mirror.frame.clock != "waiting":
        return words("status.paused" if client.mirror.frame.clock == "paused" else "status.ended")
    return words("status.awaited", count=client.lobby.awaited) if client.lobby.awaited else words("status.not-started")


def _pace(sitting: BaseSitting, words: Words) -> Row:
    pause = Target("control", "pause")
    if isinstance(sitting, RemoteSitting):
        if sitting.pulse.state != "up":
            return []
        if sitting.held and not sitting.paused:
            return [Span(standstill(sitting.client, words), p.BRASS, pause)]
        if not (sitting.steward or sitting.paused):
            return [Span(f"×{sitting.speed}")]
    if sitting.paused:
        return [Span(f" {words('status.paused')} ", p.BUTTON, pause)]
    if sitting.held:
        return [Span(words("status.ended" if sitting.over else "status.waits"), p.BRASS, pause)]
    pace = "►►" if sitting.rate != sitting.speed else f"×{sitting.speed}"
    return [
        Span("− ", p.DIM, Target("control", "slower")),
        Span(pace, p.TEXT if pace == "×1" else p.HEADING, pause),
        Span(" +", p.DIM, Target("control", "faster")),
    ]


def draw_status(sitting: BaseSitting, words: Words, width: int) -> Canvas:
    view, wide = sitting.view, width >= 110
    right = [Span(clock(view.now, seconds=True), p.STRONG), Span(" "), *_pace(sitting, words)]
    right.append(Span(f"  {words(f'level.{sitting.level}.name')}", p.TEXT))
    if sitting.level != "exam":
        arose, met = sitting.tally
        text = words("status.duties" if wide else "status.duties-short", met=met, arose=arose)
        right.append(Span(f"  {text}", p.GREEN if met == arose else p.BRASS, Target("control", "goals")))
    role = words.word(view.me.role)
    left = [
        Span(f" {view.place.name}", p.HEADING),
        Span(" · ", p.TEXT),
        Span(f" {role} ⇄ ", p.QUIET_BUTTON, Target("control", "seat")) if len(sitting.seats) > 1 else Span(role),
        Span(" · ", p.TEXT),
        Span(whereabouts(view, words), p.TEXT, Target("colleague", view.me.role)),
    ]
    if isinstance(sitting, RemoteSitting) and sitting.watching:
        left.insert(0, Span(f" {words('shared.watching')} ", p.QUIET_BUTTON))
    if view.me.queue:
        left.append(Span(" › " + "; ".join(spell(command, words.lang) for command in view.me.queue), p.BLUE))
    if wide:
        reached = [goal["reached"] for goal in sitting.goals(words.lang)]
        text = words("status.goals", reached=sum(reached), total=len(reached))
        right += [Span(f"  {text}", p.TEXT, Target("control", "goals"))] if sitting.level != "exam" else []
    if isinstance(sitting, RemoteSitting):
        right += [Span("  "), link_badge(sitting.pulse.state, words)]
    if sitting.unsaved:
        right.insert(0, Span(f" {words('status.unsaved')} ", f"bold {p.BRIGHT} on {p.FALU}", Target("control", "save")))
        right.insert(1, Span(" "))
    canvas = Canvas(width, 1, p.BAR)
    canvas.write(0, 0, clip(left, width - length(right) - 2))
    canvas.write(width - length(right) - 1, 0, right)
    return canvas
