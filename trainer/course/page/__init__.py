"""The debrief as one page, to be read in a browser or printed. It runs nothing and fetches nothing."""

from __future__ import annotations

from base64 import b64encode
from hashlib import sha256
from importlib.resources import files
from xml.etree.ElementTree import tostring

from trainer.course.debrief import Debrief
from trainer.course.page import books, chart, findings, summary, timeline
from trainer.course.page.markup import tag
from trainer.course.page.words import Words
from trainer.text import worded

SECTIONS = (
    summary.people,
    summary.goals,
    summary.scores,
    findings.findings,
    books.notes,
    chart.running,
    books.register,
    timeline.timeline,
)


def write_page(debrief: Debrief) -> str:
    words, style = Words(debrief.lang), files(__name__).joinpath("page.css").read_text(encoding="utf-8")
    # The browser is to accept this one style sheet, and nothing else of any kind.
    digest = b64encode(sha256(style.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'sha256-{digest}'; base-uri 'none'; form-action 'none'"
    title = [words("title"), worded(debrief.game.scenario.title, debrief.lang), debrief.trainee]
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=policy),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", " · ".join(filter(None, title))),
        tag("style", style),
    )
    main = tag("main", *(write(debrief, words) for write in SECTIONS))
    body = tag("body", summary.heading(debrief, words), main, tag("footer", words("colophon")))
    return f"<!DOCTYPE html>\n{tostring(tag('html', head, body, lang=debrief.lang), 'unicode', method='html')}\n"
