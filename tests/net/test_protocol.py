"""docs/protocol.md is true, and enough."""

import asyncio
import re
from typing import get_args

import msgspec
import pytest

from tests.net.club import CODE, LOOPBACK, ROOT, until
from trainer.net import protocol as p
from trainer.net.release import shapes
from trainer.text import has

PAGE = (ROOT / "docs" / "protocol.md").read_text("utf-8")
MESSAGES = {kind.__struct_config__.tag: kind for kind in (*get_args(p.FromClient), *get_args(p.FromHost))}


def rows(heading):
    """The cells of the first table under it, each as the names that it has."""
    table = re.search(r"\|---\|\n((?:\|.*\n)+)", PAGE.partition(heading)[2])[1]
    return [[re.findall(r"`([^`]+)`", cell) for cell in row.split("|")[1:]] for row in table.splitlines()]


PROMISED = [(row[0][0], row[1]) for heading in ("## From the client", "## From the host") for row in rows(heading)]


def test_every_message_is_either_promised_or_said_to_be_internal():
    internal = [name for row in rows("## Internal parts") for name in row[0]]
    assert sorted([*dict(PROMISED), *internal]) == sorted(MESSAGES)


@pytest.mark.parametrize(("name", "promised"), PROMISED, ids=list(dict(PROMISED)))
def test_a_message_has_the_promised_fields_and_a_client_needs_no_others(name, promised):
    fields = {field.name + "?" * (not field.required) for field in msgspec.structs.fields(MESSAGES[name])}
    assert set(promised) <= fields
    if MESSAGES[name] in get_args(p.FromClient):
        assert all(field.endswith("?") for field in fields - set(promised))


def test_the_reasons_that_it_lists_exist():
    assert [reason for row in rows("| `reason` of") for reason in row[0] if not has(f"net.{reason}")] == []


async def test_its_client_plays_with_nothing_but_msgpack_and_websockets(club):
    printed, example = [], re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1]
    exec(example, names := {"print": printed.append})
    await club.host()
    playing = asyncio.create_task(
        asyncio.to_thread(names["play"], f"{LOOPBACK}:{club.port}", CODE, "Mossle/dispatcher")
    )
    await until(lambda: any("Good morning" in line for line in printed))
    await (await club.instructor()).ask(p.End())
    assert (await playing)["people"]["Anna"]["seats"] == ["Mossle/dispatcher"]


def test_the_fingerprint_of_a_release_notices_a_change_however_deep():
    def message(*fields):
        return msgspec.defstruct("Outer", [("parts", dict[str, list[msgspec.defstruct("Inner", fields) | None]])])

    ways = [("a", int)], [("a", int)], [("a", str)], [("b", int)], [("a", int), ("b", int)]
    found = [tuple(shapes([message(*fields)])) for fields in ways]
    assert found[0] == found[1]
    assert len(set(found)) == 4
