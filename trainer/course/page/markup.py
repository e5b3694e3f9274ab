"""The page is built as a tree and written out once, so a string can only ever become text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element

Child = Element | str | None

# What HTML or UTF-8 cannot hold, and what would turn the text after it back to front.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def tag(name: str, /, *children: Child, **attributes: str | float) -> Element:
    """`name` may carry classes, as in `p.note`. An underscore in an attribute's name stands for a hyphen."""
    name, *classes = name.split(".")
    element = Element(name, {key.replace("_", "-"): _value(value) for key, value in attributes.items()})
    if any(classes):
        element.set("class", " ".join(filter(None, classes)))
    for child in children:
        if isinstance(child, Element):
            element.append(child)
        elif child and len(element):
            element[-1].tail = (element[-1].tail or "") + _value(child)
        elif child:
            element.text = (element.text or "") + _value(child)
    return element


def _value(value: str | float) -> str:
    return _UNPRINTABLE.sub("\ufffd", value) if isinstance(value, str) else f"{round(value, 1):g}"


def section(name: str, title: str, *children: Child) -> Element:
    return tag("section", tag("h2", title), *children, id=name)


def table(kind: str, columns: Sequence[str], *bodies: Iterable[Element], title: str = "") -> Element:
    """Its title and its columns' names are repeated on every sheet that it is printed on."""
    named = tag("tr.title", tag("th", title, colspan=len(columns))) if title else None
    head = tag("thead", named, tag("tr", *(tag("th", column, scope="col") for column in columns)))
    widths = tag("colgroup", *(tag("col") for _ in columns))
    return tag(f"table.{kind}", widths, head, *(tag("tbody", *rows) for rows in bodies))


def row(*cells: Child, kind: str = "") -> Element:
    return tag(f"tr.{kind}", *(tag("td", cell) for cell in cells))
