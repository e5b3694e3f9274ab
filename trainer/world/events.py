"""What the world tells of itself, and who notices.

Every command that is carried out is an event of the same name, told just *before* it takes effect, so that the judge
sees what the person saw. Everything else is told just after.
"""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

Audience = Literal["place", "own", "office", "nobody"]


class Event(Struct, frozen=True, array_like=True, gc=False):
    time: int
    kind: str
    place: str
    seat: str = ""
    train: str = ""
    thing: str = ""
    value: str = ""
    to: tuple[str, ...] = ()
    staged: bool = False


_AUDIENCES: dict[Audience, str] = {
    "place": """
        brought whistle waiting overran entered inside cleared stopped guard-ready departed passed left gone stabled
        stopped-short trailed watered shunted obstacle delayed signal-failed signal-mended accident
        restored blocked mended vessel vessel-through bridge-open bridge-shut tail
        route track announce ready report query recall decline send delegate remind say show clear restore release free
        no-answer lock unlock take return mend tell hand lower open wave close raise
        dusk dawn gust fog fog-lifted lamp-out light fetch ring shut lift barrier-down cart near-miss bar unbar call
        out-of-order apparatus-mended protect protected through rear lock-failed inspected check
        shunters shunt cease stow shunters-done shunters-resume wagons wagons-gone crowd crowd-gone jolt
        passengers left-behind guard-48 draw-up drawn-up moved boarder boarder-safe trouble brakes unload bank pilot
        in-sight banker-back engine-came signals-seen jam standstill taken-back
    """,
    "own": "go halt reached look saw noticed watch throw write sign refused fault-found watch-for",
    "office": """
        kan klart nej ut in cancel obstructed unobstructed whole request confirm ask grant deny
        got-kan got-klart got-nej got-ut got-in got-cancel got-obstructed got-unobstructed got-whole got-request
        got-confirm got-crossing got-ask got-grant got-deny got-locked got-remind got-say wire
        block unblock empty reset got-block got-unblock got-empty got-reset block-failed block-mended
        telephone telegraph wire-dead wire-mended held got-held board status got-status notify got-notify
        got-order got-notice got-single-line got-double-line got-offer got-answer got-parted
    """,
    "nobody": "fault news",
}
AUDIENCE: dict[str, Audience] = {kind: who for who, kinds in _AUDIENCES.items() for kind in kinds.split()}

# Which events give each role something to think about. It only saves time: the others change nothing for them.
_IDLE_FOR_HEAD = "go halt reached look saw noticed watch write sign refused fault entered gone say remind got-say"
STIRS_HEAD = frozenset(AUDIENCE) - frozenset(_IDLE_FOR_HEAD.split())
# With a signalman, and no points of his own to put back, the levers and the signal behind a train are not his concern.
STIRS_HEAD_OF_A_CREW = STIRS_HEAD - {"unlock", "inside"}
STIRS_POINTSMAN = frozenset(
    "route track cleared left unlock send delegate remind throw trailed restore free got-cancel".split()
)
STIRS_SIGNALMAN = STIRS_POINTSMAN | frozenset(
    """
    ready recall release whistle waiting stopped return obstacle report mended signal-mended hand tell write stabled
    dusk apparatus-mended
    """.split()
)


STIRS_ROAD_WORKER = STIRS_SIGNALMAN | frozenset(
    "barrier-down cart guard-ready show lift through got-ut got-block".split()
)
