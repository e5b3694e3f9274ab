"""The two pages, the door and the game, and the parts that the game's page asks for."""

from __future__ import annotations

from functools import cache
from html import escape
from importlib.resources import files
from string import Template

from trainer.line.fields import LONGEST_NAME, plain
from trainer.net.web.visits import LARGEST, SMALLEST
from trainer.text import LANGUAGES, catalogue, say

PARTS = {
    "/terminal.js": ("textual_serve", "static/js/textual.js", "text/javascript"),
    "/terminal.css": ("textual_serve", "static/css/xterm.css", "text/css"),
    "/game.js": (__package__, "static/game.js", "text/javascript"),
}


@cache
def _read(package: str, path: str) -> bytes:
    return files(package).joinpath(path).read_bytes()


def part(path: str) -> tuple[bytes, str]:
    """With its type."""
    package, file, kind = PARTS[path]
    return _read(package, file), kind


def _fill(name: str, lang: str, **values: object) -> str:
    words = {key.removeprefix("page."): say(lang, f"web.{key}") for key in catalogue("en", "web") if "page." in key}
    texts = {key.replace("-", "_"): escape(str(text)) for key, text in (words | values).items()}
    frame, body = (Template(_read(__package__, f"static/{each}.html").decode()) for each in ("frame", name))
    return frame.substitute(lang=lang, body=body.substitute(texts, lang=lang))


def door(lang: str, complaint: str = "", name: str = "") -> str:
    other = LANGUAGES[(LANGUAGES.index(lang) + 1) % len(LANGUAGES)]
    return _fill(
        "door", lang, complaint=complaint, typed_name=plain(name)[:LONGEST_NAME], longest_name=LONGEST_NAME,
        motto=say(lang, "screen.menu.motto"), other=other, other_language=say(other, "web.page.language"),
    )  # fmt: skip


def game(lang: str) -> str:
    return _fill("game", lang, smallest=list(SMALLEST), largest=list(LARGEST))
