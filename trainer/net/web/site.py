"""What a browser is answered, and who is let in. The cookie is the token by which the host knows a player again."""

from __future__ import annotations

import asyncio
import ipaddress
import socket
from collections.abc import Callable
from urllib.parse import parse_qsl, urlsplit

from aiohttp import web

from trainer.line.names import UserError
from trainer.net.host import Host
from trainer.net.protocol import reason_of
from trainer.net.roster import Member
from trainer.net.web import pages
from trainer.net.web.visits import Visits
from trainer.text import LANGUAGES, say

LARGEST_FORM = 2048  # bytes
STATUS = {"wrong-code": 403, "many-guesses": 429, "full": 503}
# Names that nobody can register on the internet, and that home routers give out.
LOCAL_ENDINGS = (".localhost", ".local", ".lan", ".home", ".home.arpa", ".internal", ".localdomain", ".fritz.box")
HEADERS = {
    # The terminal writes style elements of its own.
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; "
        "img-src data:; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",  # with none at all, a form's origin is given as null
    "Cache-Control": "no-store",
    "Server": "tagvag",
}


def may_be_rebound(name: str, peer: str, listen: str) -> bool:
    """Whether a site on the internet may have pointed its own name at us, to get in by a browser on our network."""
    if name in (listen.lower(), socket.gethostname().lower()) or "." not in name or name.endswith(LOCAL_ENDINGS):
        return False
    # Someone out on the internet gains nothing by that, and may well know the host by a name of the club's.
    return _address(name) is None and not ((address := _address(peer)) and address.is_global)


def _address(text: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(text)
    except ValueError:
        return None


def _language(request: web.BaseRequest) -> str:
    liked = (each.strip()[:2].lower() for each in request.headers.get("Accept-Language", "").split(","))
    return next((lang for lang in (request.query.get("lang"), *liked) if lang in LANGUAGES), None) or "en"


def _page(html: str, status: int = 200) -> web.Response:
    return web.Response(body=html.encode(errors="replace"), status=status, content_type="text/html", charset="utf-8")


def _refusal(lang: str, key: str, status: int = 403) -> web.Response:
    return web.Response(text=say(lang, f"web.refusal.{key}"), status=status)


class Site:
    def __init__(
        self, host: Host, visits: Visits, secure: bool, on_visit: Callable[[asyncio.BaseTransport], object]
    ) -> None:
        self._host, self._visits, self._secure, self._on_visit = host, visits, secure, on_visit
        self.scheme, self.port = "https" if secure else "http", 0

    @property
    def _cookie(self) -> str:
        return f"tagvag-{self.port}"  # a browser does not keep the cookies of two ports apart

    async def answer(self, request: web.BaseRequest) -> web.StreamResponse:
        response = await self._route(request, _language(request))
        if not response.prepared:
            response.headers.update(HEADERS)
            response.force_close()
        return response

    async def _route(self, request: web.BaseRequest, lang: str) -> web.StreamResponse:
        if not self._is_meant_for_us(request):
            return _refusal(lang, "name")
        wanted = "GET" if request.method == "HEAD" else request.method, request.path
        from_our_page = request.headers.get("Origin", "").lower() == f"{self.scheme}://{request.host.lower()}"
        if (request.method == "POST" or request.path == "/screen") and not from_our_page:
            return _refusal(lang, "origin")
        if wanted == ("POST", "/"):
            return await self._enter(request, lang)
        token = request.cookies.get(self._cookie, "")
        member = self._host.roster.with_token(token) if token.isascii() else None
        if wanted == ("GET", "/") and (member is None or member.removed or "anew" in request.query):
            return _page(pages.door(lang, say(lang, "net.removed") if member and member.removed else ""))
        if member is None or member.removed:
            return _refusal(lang, "code")
        match wanted:
            case "GET", "/":
                return _page(pages.game(lang))
            case "GET", "/screen" if request.transport and web.WebSocketResponse().can_prepare(request):
                self._on_visit(request.transport)
                return await self._visits.receive(request, member, token, lang)
            case "GET", path if path in pages.PARTS:
                body, kind = pages.part(path)
                return web.Response(body=body, content_type=kind, charset="utf-8")
        return _refusal(lang, "nothing", 404)

    def _is_meant_for_us(self, request: web.BaseRequest) -> bool:
        try:
            name = (urlsplit(f"//{request.headers.get('Host', '')}").hostname or "").removesuffix(".")
        except ValueError:
            return False
        # With TLS, the browser has held the name against the certificate.
        return bool(name) and (self._secure or not may_be_rebound(name, request.remote or "", self._host.ledger.listen))

    async def _enter(self, request: web.BaseRequest, lang: str) -> web.Response:
        if request.content_length is None or request.content_length > LARGEST_FORM:
            return _refusal(lang, "large", 413)
        form = dict(parse_qsl((await request.read()).decode(errors="replace")))
        name = form.get("name", "")
        try:
            role = await self._host.door.admit(form.get("code", ""), request.remote or "")
            member = self._host.roster.named(name.strip())
            if not self._visits.has_room(member):
                return _page(pages.door(lang, self._visits.full.say(lang), name), STATUS["full"])
            token = request.cookies.get(self._cookie, "")
            if not (member and member.role == role and self._is_his(member, token)):
                self._host.roster.make_room(keep=self._host.hosting.game.progress.earned)
                member, token = self._host.roster.enrol(name, role, [])
                # He is away until his screen has started.
                member.left = self._host.hosting.game.now if member.left is None else member.left
        except UserError as error:
            return _page(pages.door(lang, error.say(lang), name), STATUS.get(reason_of(error), 400))
        response = web.Response(status=303, headers={"Location": f"/?lang={lang}"})
        response.set_cookie(self._cookie, token, httponly=True, samesite="Strict", secure=self._secure or None)
        return response

    def _is_his(self, member: Member, token: str) -> bool:
        return token.isascii() and self._host.roster.with_token(token) is member and not member.removed
