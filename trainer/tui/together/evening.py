"""The order of the screens in a shared game. The lobby lies lowest, then the seat, and the debrief over either."""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from textual.app import App
from textual.screen import Screen

from trainer.game.saves.contents import Save
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.tui.canvas import Span
from trainer.tui.debrief import SharedDebrief
from trainer.tui.instructor import InstructorScreen
from trainer.tui.ironwork import Ironwork
from trainer.tui.sheets.sheet import Question
from trainer.tui.together.keeping import Keeper
from trainer.tui.together.lobby import Lobby
from trainer.tui.together.party import Party
from trainer.tui.together.seat import SharedPlay
from trainer.tui.together.starts import Hosted, Joining
from trainer.tui.words import Words

REDRAW_EVERY = 0.08  # s at least, however fast the frames come
LOOK_EVERY = 0.5  # s at most, since a link that has gone silent says nothing


class Evening:
    """Messages and keys only note what is wanted. One task moves the screens, so that no two changes can cross."""

    def __init__(
        self, app: App[None], words: Words, start: Hosted | Joining, trainee: str, iron: Ironwork | None = None
    ) -> None:
        self.app, self.words, self._stirred = app, words, asyncio.Event()
        self.party = Party(start, trainee, self._stirred.set)
        self._iron = iron
        if iron:  # its lamps need not wait for the screen's next redrawing
            self.party.client.listeners.append(lambda _: iron.wake())
        self.lobby: Lobby | None = None  # once he is in
        self.leaving = ""  # for "menu", or to "quit"
        self._keeper = None if self.party.visitor else Keeper(trainee)
        self._wish = ""  # "duty" or "debrief"
        self._post: SharedPlay | InstructorScreen | None = None
        self._debrief: SharedDebrief | None = None
        self._record: tuple[Save, bytes] | None = None
        self._question: Question | None = None
        self._clock: p.Clock = "waiting"

    async def run(self, on_joined: Callable[[], None]) -> None:
        """Until he leaves. Raises `UserError` if he cannot get in, or is parted from a game that is not over."""
        party = self.party
        async with party.joined():
            on_joined()
            while not self.leaving:
                self._stirred.clear()
                party.check()
                if party.informed and self.app.is_running:
                    await self._arrange()
                if party.parted and not self._has_ended:
                    raise party.parted
                await asyncio.sleep(REDRAW_EVERY)
                with suppress(TimeoutError):
                    async with asyncio.timeout(LOOK_EVERY):
                        await self._stirred.wait()

    @property
    def _has_ended(self) -> bool:
        """The debrief can then be read to its end, also after the host has gone home."""
        return self.party.frame.clock == "over" and bool(self._record or self.party.records)

    def _is_up(self, screen: Screen[Any] | None) -> bool:
        return screen in self.app.screen_stack

    async def _uncover(self, screen: Screen[Any]) -> None:
        while self._is_up(screen) and self.app.screen is not screen:
            await self.app.pop_screen()

    def wish(self, name: str) -> None:
        self._wish = name
        self._stirred.set()

    async def _arrange(self) -> None:
        party, role = self.party, self.party.client.welcome.role
        if self.lobby is None:
            await self._uncover(self.app.screen_stack[0])
            self.lobby = Lobby(self.words, party, self.wish, self._iron)
            await self.app.push_screen(self.lobby)
            # A host has the code to read out first.
            self._wish = "duty" if role == "instructor" or (role == "player" and party.frame.seats) else ""
        before, self._clock = self._clock, party.frame.clock
        if (before, self._clock) == ("waiting", "running") and party.frame.seats and self.lobby.is_active:
            self._wish = "duty"
        await self._arrange_post(self.lobby)
        await self._arrange_debrief(self.lobby)
        self.lobby.has_debrief = self._record is not None
        for screen in (self.lobby, self._post):
            if isinstance(screen, Lobby | SharedPlay) and self._is_up(screen) and self.app.is_running:
                screen.keep_up()

    async def _arrange_post(self, lobby: Lobby) -> None:
        party, post = self.party, self._post if self._is_up(self._post) else None
        if isinstance(post, SharedPlay) and not self._is_up(self._debrief):
            if not party.frame.seats:
                await self._uncover(lobby)
            elif post.seat_has_gone:
                await self._uncover(post)
        if self._wish != "duty":
            return
        self._wish = ""
        if post or not lobby.is_active:
            return
        if party.sitting and party.frame.seats:
            self._post = SharedPlay(party.sitting, self.words, self._iron)
            await self.app.push_screen(self._post)
        elif party.client.welcome.role == "instructor":
            self._post = InstructorScreen(self.words, party.client, list(party.said))
            await self.app.push_screen(self._post, lambda wish: self._leave("quit") if wish == "leave" else None)

    async def _arrange_debrief(self, lobby: Lobby) -> None:
        party, trouble = self.party, None
        while party.records:
            content = party.records.pop(0)
            save = Save(Path(party.client.scenario.id), content)
            self._record, self._wish = (save, content), "debrief"
            if save.over and self._keeper:
                try:
                    self._keeper.keep(save, content, party.client.welcome.name, party.most_help)
                except UserError as error:
                    trouble = error
        if self._record and self._is_overtaken(self._record[0]):
            self._record = None
            if self._debrief and self._is_up(self._debrief):
                self._debrief.put_away()
            if party.frame.seats:  # who was sent to the lobby by the end, is wanted again when that is taken back
                self._wish = "duty"
                self._stirred.set()
        if self._wish == "debrief" and self._record:
            self._wish, seated = "", isinstance(self._post, SharedPlay) and not self._record[0].over
            stays = self._is_up(self._post) and (seated or isinstance(self._post, InstructorScreen))
            await self._uncover(self._post if self._post and stays else lobby)
            self._debrief = SharedDebrief(self.words, party.client, self._record[1], party.visitor)
            await self.app.push_screen(self._debrief)
        if trouble:
            words = self.words
            text, answers = [Span(trouble.say(words.lang))], {"close": words("button.close")}
            await self.app.push_screen(Question(words, words("unsaved.title"), text, answers))

    def _is_overtaken(self, save: Save) -> bool:
        """Whether the game has gone on, or been taken back. A record may come a little ahead of its frame."""
        frame = self.party.frame
        if self.party.frames_since_record == 0:
            return False
        return frame.clock == "running" or (frame.time, frame.clock == "over") != (save.time, save.over)

    def ask_to_leave(self) -> None:
        """Asked twice, it goes."""
        party, words = self.party, self.words
        if self._is_up(self._question):
            self._leave("quit")
            return
        if party.venue:
            case = "unsaved" if party.venue.hosting.unsaved else "host-over" if self._has_ended else "host"
        else:
            case = "over" if self._has_ended else "player"
        text = words.say(f"together.leave.{case}", cause=words.of(party.client.lobby.unsaved))
        names = ("quit", "close") if party.visitor else ("quit", "menu", "close")
        answers = {name: words(f"leave-game.{name}") for name in names}
        title = words.say("together.leave.host-title" if party.venue else "together.leave.title")
        self._question = Question(words, title, [Span(text)], answers)
        self.app.push_screen(self._question, self._leave)

    def _leave(self, answer: str | None) -> None:
        self.leaving = self.leaving or answer or ""
        self._stirred.set()
