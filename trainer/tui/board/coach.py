"""The rows above the command line: the tutor's notes, findings, and what to do next."""

from __future__ import annotations

from functools import lru_cache
from weakref import ref

from trainer.game.base_sitting import BaseSitting, Card
from trainer.game.narration import reason_for
from trainer.game.notes import quoted_commands
from trainer.net.remote import RemoteSitting
from trainer.staff import Step
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, flow, length
from trainer.tui.words import Words
from trainer.world.commands.parsing import spell

LONGEST_LINE = 120  # columns, beyond which prose is hard to read
MOST_UNDONE = 3  # commands that are named after going back


def _button(text: str, control: str, ink: str = p.QUIET_BUTTON) -> Span:
    return Span(f" {text} ", ink, Target("control", control))


def draw_cards(sitting: BaseSitting, words: Words, width: int) -> Canvas:
    parts = [_card(card, sitting, words, width) for card in sitting.cards]
    canvas, y = Canvas(width, sum(part.height for part in parts)), 0
    for part in parts:
        canvas.paste(part, 0, y)
        y += part.height
    return canvas


@lru_cache(8)
def _with_buttons(text: str, lang: str, seat: str, parser: ref[BaseSitting]) -> tuple[Span, ...]:
    """A command that a note quotes can be clicked. What is one depends on the seat."""
    sitting, spans, done = parser(), [], 0
    assert sitting
    for found, _ in quoted_commands(text, lambda typed: sitting.parse(typed, lang)):
        spans += [Span(text[done : found.start()], p.INK), Span(found[0], p.NOTE_BUTTON, Target("command", found[1]))]
        done = found.end()
    return (*spans, Span(text[done:], p.INK))


def _card(card: Card, sitting: BaseSitting, words: Words, width: int) -> Canvas:
    text = " ".join(words.of(card.text).split())
    if card.kind == "tutor":
        tutor = words("card.tutor-to", seat=words.seat(card.to)) if card.to else words("card.tutor")
        spans = [Span(f"{tutor}: ", f"bold {p.FALU}"), *_with_buttons(text, words.lang, sitting.seat, ref(sitting))]
    elif card.kind == "news":
        title = words("card.news") + (f" ({words.seat(card.to)})" if card.to else "")
        spans = [Span(f"{title}: ", f"bold {p.FALU}"), Span(text, p.INK)]
    elif finding := card.finding:
        spans = [
            Span(f"{words.say(f'rule.level.{finding.level}').upper()}: ", p.STRONG),
            Span(f"({words.seat(card.to)}) " * bool(card.to) + f"{text} ", p.BRIGHT),
            Span(f"({finding.rule}, {words.cite(finding.rule)})", p.BRASS, Target("rule", finding.rule)),
        ]
    else:
        spans = [Span(f"{words('card.accident').upper()}: {text}", p.STRONG)]
    rows = flow(spans, min(width - 2, LONGEST_LINE))
    canvas = Canvas(width, len(rows), p.NOTE if card.kind in ("tutor", "news") else p.WARNING)
    for y, row in enumerate(rows):
        canvas.write(1, y, row)
    return canvas


def draw_advice(sitting: BaseSitting, words: Words, width: int) -> Canvas:
    first, second = _shared_advice(sitting, words) if isinstance(sitting, RemoteSitting) else _advice(sitting, words)
    rows = flow(first, width - 2)
    if length(rows[-1]) + 2 + length(second) <= width - 2:
        rows[-1] += [Span("  "), *second]
    else:
        rows += flow(second, width - 2)
    canvas = Canvas(width, len(rows), p.ADVICE)
    for y, row in enumerate(rows):
        canvas.write(1, y, row)
    return canvas


def _advice(sitting: BaseSitting, words: Words) -> tuple[Row, Row]:
    step, exam = sitting.step, sitting.level == "exam"
    mistake = not exam and any(card.kind != "tutor" for card in sitting.cards)
    back = [Span("  "), _button(words("advice.back"), "undo")] if mistake else []
    notice = _notices(sitting, words)
    if sitting.over:
        return [Span(words("advice.over"), p.STRONG)], [_button(words("advice.result"), "go-on", p.BUTTON), *back]
    if step and sitting.shown_step:
        first, second = _next_step(step, words, "next" if sitting.level == "guided" else "hint")
        return notice + first, second + back
    if sitting.reading or sitting.paused:
        first = notice or [Span(words("advice.paused" if sitting.paused else "advice.reading"))]
        label = words("advice.skip" if sitting.only_a_note_holds else "advice.go-on")
        return first, [_button(label, "go-on", p.BUTTON), *back]
    skip = [_button(words("advice.skip"), "skip"), *back]
    if sitting.wanted and (exam or not step) and not sitting.skipping:
        wanted = Span(words("advice.wanted", seat=words.seat(sitting.wanted)), p.STRONG)
        return [*notice, wanted], [_button(words("advice.change-seat"), "seat", p.BUTTON), *back]
    if sitting.skipping:
        return [Span(words("advice.skipping"), p.DIM)], [_button(words("advice.stop-skipping"), "pause")]
    if sitting.busy:
        return [*notice, *_busy(sitting, words)], skip
    if exam:
        return notice or [Span(words("advice.exam"), p.DIM)], skip
    if step:
        return notice or [Span(words("advice.your-move"), p.STRONG)], [_button(words("advice.ask-hint"), "hint"), *back]
    if (clearing := sitting.view.board.clearing) is not None:
        return [*notice, Span(words("advice.jammed", time=clearing))], [*skip, *back]
    if sitting.drifting:
        return [*notice, Span(words("advice.drifting"))], [
            *skip,
            Span(" "),
            _button(words("advice.real-time"), "slower"),
        ]
    # A note may ask for something whose time has not yet come.
    return [*notice, Span(words("advice.not-yet" if sitting.cards else "advice.idle"))], skip


def _shared_advice(sitting: RemoteSitting, words: Words) -> tuple[Row, Row]:
    step, exam, client = sitting.step, sitting.level == "exam", sitting.client
    notice = _notices(sitting, words)
    lobby = [_button(words("advice.lobby"), "lobby")]
    if sitting.over:
        return [Span(words("advice.over"), p.STRONG)], lobby
    if sitting.pulse.state != "up":
        return [*notice, Span(words("advice.link-down"), p.ALARM)], []
    if client.mirror.frame.clock == "waiting":
        text = words("advice.awaited" if client.lobby.awaited else "advice.not-started", count=client.lobby.awaited)
        start = [_button(words.say("together.button.start"), "pause", p.BUTTON)]
        return [*notice, Span(text, p.STRONG)], start if sitting.steward else lobby
    if sitting.watching:
        return notice or [Span(words("notice.only-watching"))], lobby
    if step and sitting.shown_step:
        first, second = _next_step(step, words, "next" if sitting.level == "guided" else "hint")
        return notice + first, second
    if step and not exam:
        return [*notice, Span(words("advice.your-move"), p.STRONG)], [_button(words("advice.ask-hint"), "hint")]
    if sitting.wanted:
        wanted = Span(words("advice.wanted", seat=words.seat(sitting.wanted)), p.STRONG)
        return [*notice, wanted], [_button(words("advice.change-seat"), "seat", p.BUTTON)]
    if sitting.busy:
        return [*notice, *_busy(sitting, words)], []
    if sitting.paused:
        go_on = [_button(words.say("together.button.resume"), "pause", p.BUTTON)]
        return [*notice, Span(words("advice.paused"))], go_on if sitting.steward else []
    if exam or client.unconfirmed:
        return notice or [Span(words("advice.on-duty"), p.DIM)], []
    clearing = sitting.view.board.clearing
    return [*notice, Span(words("advice.idle") if clearing is None else words("advice.jammed", time=clearing))], []


def _busy(sitting: BaseSitting, words: Words) -> Row:
    me = sitting.view.me
    text = words("advice.walking" if me.walk else "advice.busy", seconds=max(1, me.free_at - sitting.now))
    queue = "; ".join(spell(command, words.lang) for command in me.queue)
    return [Span(text), Span(" " + words("advice.then", commands=queue) if queue else "", p.BLUE)]


def _notices(sitting: BaseSitting, words: Words) -> Row:
    texts = [_notice(sitting, words)] if sitting.notice else []
    if sitting.hinted and not sitting.step:
        texts.append(words("advice.hint-when-free" if sitting.busy else "advice.hint-when-due"))
    return [Span(f"{text} ", p.HEADING) for text in texts]


def _notice(sitting: BaseSitting, words: Words) -> str:
    text = words(f"notice.{sitting.notice}", time=sitting.now, file=sitting.saved_as)
    if sitting.notice not in ("gone-back", "taken-back") or not sitting.undone:
        return text
    commands = "; ".join(spell(command, words.lang) for command in sitting.undone[:MOST_UNDONE])
    more = len(sitting.undone) - MOST_UNDONE
    return f"{text} {words('notice.undone-more' if more > 0 else 'notice.undone', commands=commands, more=more)}"


def _next_step(step: Step, words: Words, title: str) -> tuple[Row, Row]:
    typed = spell(step.command, words.lang)
    first = [Span(f"{words(f'advice.{title}')}: ", p.HEADING), Span(reason_for(step, words.lang), p.BRIGHT)]
    second = [Span(f"{words('advice.type')} ", p.DIM), Span(f" {typed} ", p.BUTTON, Target("command", typed))]
    if cite := words.cite(step.rule):
        second += [Span("  "), Span(cite, f"underline {p.DIM}", Target("rule", step.rule))]
    return first, second
