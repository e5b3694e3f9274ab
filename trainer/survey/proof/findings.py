"""What a proof comes to."""

from __future__ import annotations

from typing import NamedTuple

from trainer.survey.proof.states import Step
from trainer.text import Text

# Each claim, and the row of the rulebook that asks for it.
RULES = {
    "bridge": "BF-08.4",
    "points": "BF-08.22",
    "wings": "BF-08.22",
    "release": "BF-08.22",
    "key": "BF-08.22",
    "usable": "BF-08.22",
    "under-train": "BF-08.25",
    "conflicts": "BF-08.26",
    "through": "BF-08.28",
    "line-block": "BF-09.1",
}


class Failure(NamedTuple):
    claim: str
    text: Text
    steps: list[Step]  # the fewest that show it


class Proof(NamedTuple):
    """Of one place, or with `to`, of the block from there to the next block place."""

    place: str
    to: str
    states: int
    failures: list[Failure]
    discipline: list[Text]  # what no iron prevents
