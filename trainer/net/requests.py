"""What the host does with each message from a guest, and who may send it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.game import paperwork
from trainer.net import protocol as p
from trainer.net.door import new_code
from trainer.net.guest import Guest
from trainer.net.hosting import one_line
from trainer.net.overview import Overview
from trainer.net.protocol import refusal, trouble
from trainer.net.roster import Member
from trainer.staff.orders import ORDERS
from trainer.world.commands import COMMANDS

if TYPE_CHECKING:
    from trainer.net.host import Host


def hear(host: Host, guest: Guest, message: p.FromClient) -> None:
    """Raises `UserError` to decline it."""
    hosting, member = host.hosting, guest.member
    match message:
        case p.Do():
            _do(host, guest, message)
        case p.Ready(wake) if guest.paced:
            guest.asked, guest.wake = None, None if wake is None else max(wake, hosting.game.now + 1)
            host.herald.prompt(guest)
            host.clock.stir()
        case p.Chat(text):
            if text := one_line(text[: p.LONGEST_CHAT]):
                host.herald.broadcast(p.Said(member.name, {"en": text}, hosting.game.now))
        case p.Draft(seat, train):
            hosting.check_holds(member, seat)
            # A draft is made from what lies in the office.
            may_write = hosting.game.view(seat).me.role in COMMANDS["write"].roles
            known = may_write and train in hosting.game.network.trains
            guest.tell(p.Drafts(seat, train, paperwork.drafts(hosting.game, seat, train, ORDERS) if known else {}))
        case p.Take() | p.Leave() | p.Watch() | p.Bye():
            _change_seats(host, guest, message)
        case p.Pace() | p.Free() | p.Remove() | p.End() if member.role != "player":
            _steer(host, member, message)
        case p.Inspect() | p.Inject() | p.Rewind() | p.Gather() | p.Lead() if member.role == "instructor":
            _instruct(host, guest, message)
        case _:
            raise trouble("not-allowed")


def _do(host: Host, guest: Guest, order: p.Do) -> None:
    """It is in the autosave before anyone is told, so a command that was confirmed outlives the host."""
    try:
        if host.hosting.do(guest.member, order):
            if not host.hosting.unsaved:  # or else it is being tried again every moment
                host.keep()
            host.publish(order.seat.rpartition("/")[0])
    finally:
        host.herald.prompt(guest) if guest.paced else guest.stir(urgent=True)


def _change_seats(host: Host, guest: Guest, message: p.Take | p.Leave | p.Watch | p.Bye) -> None:
    hosting, member = host.hosting, guest.member
    before = list(member.seats), member.watching
    match message:
        case p.Take(seats, one):
            hosting.take(member, hosting.first_free(member, seats) if one else seats)
        case p.Leave(seat):
            hosting.leave(member, seat)
        case p.Watch(seat):
            if seat and member.seats:
                raise trouble("watch-seated")
            member.watching = seat and hosting.seat_named(seat)
        case p.Bye():
            hosting.leave_all(member)
            guest.dismiss()
            host.reception.part(guest, for_good=True)
    if before != (member.seats, member.watching):
        host.changed()


def _steer(host: Host, member: Member, message: p.Stewards) -> None:
    hosting, ledger = host.hosting, host.ledger
    match message:
        case p.Pace(speed, paused):
            ledger.speed = ledger.speed if speed is None else max(1, min(p.FASTEST, speed))
            ledger.paused = ledger.paused if paused is None else paused
            if paused is False:
                host.reception.waiting = False
                host.herald.close_debrief()
        case p.Free(seat):
            if owner := host.roster.owner(seat):
                hosting.leave(owner, seat)
                host.herald.announce("freed", seat=seat, name=owner.name, by=member.name)
        case p.Remove(name):
            _remove(host, member, name)
        case p.End() if not hosting.game.over:
            hosting.game.progress.ended = hosting.game.progress.ended_early = True
    host.changed()


def _remove(host: Host, member: Member, name: str) -> None:
    unwanted = host.roster.named(name)
    if unwanted is None or unwanted.role == "host" or unwanted is member or unwanted.removed:
        raise trouble("not-allowed")
    host.hosting.leave_all(unwanted)
    # He knows the code, and could otherwise come straight back under another name.
    unwanted.removed, host.door.codes[unwanted.role] = True, new_code(3 + (unwanted.role == "instructor"))
    for guest in [guest for guest in host.guests if guest.member is unwanted]:
        guest.dismiss(refusal(trouble("removed")))
        host.reception.part(guest, for_good=True)
    host.herald.announce("has-removed", name=unwanted.name, by=member.name)


def _instruct(host: Host, guest: Guest, message: p.Instructors) -> None:
    hosting, herald = host.hosting, host.herald
    match message:
        case p.Inspect(place):
            guest.overview = Overview(hosting.seat_named(place).rpartition("/")[0])
        case p.Inject(fault):
            hosting.inject(guest.member, fault)
            host.keep()
        case p.Rewind(time, seat, rule):
            hosting.rewind(time, seat and hosting.seat_named(seat), rule)
            host.ledger.paused = True
            herald.close_debrief()
            herald.announce("rewound", time=hosting.game.now, by=guest.member.name)
            host.changed()
            host.keep()
        case p.Gather():
            host.ledger.paused = True
            host.changed()
            herald.open_debrief()
        case p.Lead(spot):
            if spot is None:
                herald.close_debrief()
            herald.broadcast(message, screens=True)
    guest.stir(urgent=True)
