"""Telegraph, telephone and bells (B.F. § 05)."""

from __future__ import annotations

from trainer.survey.audit.checks import Shortfalls, check, found
from trainer.survey.audit.ground import Ground


@check("BF-05.1", "wires")
def block_places_have_the_telegraph(here: Ground) -> Shortfalls:
    on_line_block = here.place.kind == "block-post" and all(leg.line_block for leg in here.place.legs.values())
    if here.place.reports and not (on_line_block and not here.lacks("telephone")):
        yield from here.without("telegraph")


@check("BF-05.2", "wires")
def neighbours_have_the_telephone(here: Ground) -> Shortfalls:
    if here.place.kind != "halt":
        yield from here.without("telephone")


@check("BF-05.3", "wires")
def a_signal_box_has_a_telephone(here: Ground) -> Shortfalls:
    # A crank frame stands on the platform, within speaking distance. A lever frame has a house of its own.
    if here.place.frame == "lever" and "signalman" in here.place.staff:
        yield from here.without("box-telephone", because=found("own-house"))


@check("BF-05.4", "wires")
def an_unheard_train_is_announced(here: Ground) -> Shortfalls:
    if here.is_station and here.has("whistle-unheard"):
        yield from here.without("approach-warning", because=found("whistle-unheard"))
