"""Each role has its own instruments, and they follow the work."""

LINE = "short-line"


def test_the_dispatcher_answers_the_telegraph_and_signs_the_register(terminal):
    @terminal(LINE, until=lambda sitting: sitting.step)
    async def _(screen):
        assert "Berga · dispatcher · on the platform" in screen.text
        assert "Alby Kan 101 avgå?" in screen.text
        assert "101► 10:00–10:06 tr 1 asked for" in screen.text
        assert "Station block a1 ● a2 ●" in screen.text
        await screen.enter("klart 101")
        assert "Klart 101 given 09:42" in screen.text
        await screen.press("f3")
        assert "Train Klart Ut In Signature Remarks 101 to us 09:42 TO SIGN" in screen.text
        await screen.click("Sign the register")
        await screen.wait(10)
        await screen.press("f3")
        assert "101 to us 09:42 ✓ signed" in screen.text


def test_a_cancelled_klart_is_struck_through_and_named(terminal):
    @terminal(LINE, until="10:01")
    async def _(screen):
        await screen.enter("cancel 102")
        await screen.wait(10)
        await screen.enter("register")
        assert "102 from us 10:00 ✗" in screen.text
        assert "klart cancelled 10:01" in screen.text
        strips = screen.app.screen._compositor.render_strips()
        assert [part.text for strip in strips for part in strip if part.style and part.style.strike] == ["10:00 ✗"]


def test_the_signalman_locks_a_route_and_raises_two_wings(terminal):
    @terminal(LINE, "Berga/signalman", until=lambda sitting: sitting.step)
    async def _(screen):
        assert "Crank frame" in screen.text
        assert "101 a1 Ekeby → track 1" in screen.text
        assert "to be set · 1 reverse" in screen.text
        await screen.enter("lock a1")
        assert "refused: Route a1 cannot be locked until points 1 lie reverse." in screen.text
        assert "━━━●A›" in screen.text
        await screen.follow(lambda sitting: sitting.view.board.cleared)
        assert "╲○A›" in screen.text
        assert "╲○clear" in screen.text


def test_the_pointsman_has_his_points_the_key_and_the_ordered_route(terminal):
    @terminal(LINE, "Berga/pointsman", until="09:59:45")
    async def _(screen):
        assert "pointsman · at points 2" in screen.text
        assert "Points and locks" in screen.text
        assert "2 normal, held by a lever" in screen.text
        assert "102 b2 Sundsbron → track 2" in screen.text
        assert "siding key: in place" in screen.text


def test_the_post_keeper_watches_a_train_go_by(terminal):
    @terminal(LINE, "Ekeby/post-keeper", until="09:54:35")
    async def _(screen):
        assert "Ekeby · post keeper" in screen.text
        assert "101 ut 09:50, coming" in screen.text
        assert "▪▪▪─ 101►" in screen.text
        before = screen.rows
        await screen.wait(3)
        assert screen.rows[3:11] != before[3:11]


def test_the_bridge_keeper_opens_for_a_vessel(terminal, write):
    line = write("""
        places:
          - {name: Alby, km: 0}
          - {name: Bron, km: 3, kind: bridge, bridge: bascule, vessels: ["08:20"]}
          - {name: Dala, km: 6}
        trains:
          - {number: 1, calls: [{at: Alby, dep: "08:00"}, {at: Dala, arr: "08:10"}]}
          - {number: 2, calls: [{at: Dala, dep: "09:00"}, {at: Alby, arr: "09:10"}]}
    """)

    @terminal(line, "Bron/bridge-keeper", until=lambda sitting: sitting.view.board.vessels)
    async def _(screen):
        assert "A vessel waits, since 08:20" in screen.text
        assert "▜███▛" in screen.text
        assert "Alby not asked" in screen.text
        assert "╱╳╳" in screen.text
        await screen.follow(lambda sitting: sitting.view.board.bridge == "open")
        for shown in ("Lock UNLOCKED", "End supports LOWERED", "Span OPEN", "Dala leave given"):
            assert shown in screen.text
        assert "╱╳╳" not in screen.text


def test_a_large_screen_shows_more_and_resizing_loses_nothing(terminal):
    @terminal(LINE, until="10:03", size=(140, 45))
    async def _(screen):
        for shown in ("Goals", "Get every train through.", "Ordered routes", "passenger", "☺signalman", "F8 Hint"):
            assert shown in screen.text
        await screen.pilot.resize_terminal(30, 8)
        await screen.pilot.pause()
        assert "too small" in screen.text
        await screen.pilot.resize_terminal(80, 24)
        await screen.pilot.pause()
        assert "Berga · dispatcher" in screen.text
        assert screen.rows[-1].rstrip().endswith("^Q Quit")


def test_the_assistant_has_the_routes_and_the_trains_but_no_telegraph(terminal):
    @terminal("main-line", "Hallersta/assistant", until=lambda sitting: sitting.step)
    async def _(screen):
        assert "Ordered routes" in screen.text
        assert "22 ◄ dep 14:05" in screen.text
        assert "Telegraph" not in screen.text


def test_the_crossing_keeper_clicks_the_road_to_ring(terminal):
    @terminal("branch-line", "Tingsvägen/crossing-keeper")
    async def _(screen):
        assert "Bell silent" in screen.text
        await screen.click("silent")
        await screen.press("enter")
        await screen.wait(5)
        assert "Bell RINGING 5 s" in screen.text


def test_the_siding_keeper_has_the_points_the_derailer_and_the_key(terminal):
    @terminal("branch-line", "Sågen/post-keeper")
    async def _(screen):
        for shown in ("1 normal, key-locked", "2 on the rail, key-locked", "siding key: in place", "nothing heard"):
            assert shown in screen.text
