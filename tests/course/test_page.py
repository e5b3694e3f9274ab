import re
from base64 import b64encode
from functools import cache
from hashlib import sha256
from html.parser import HTMLParser
from itertools import pairwise
from xml.etree.ElementTree import TreeBuilder

import pytest
import yaml

from trainer.course.debrief import Debrief
from trainer.course.page import write_page
from trainer.course.page.plan import Plan
from trainer.course.page.words import Words
from trainer.course.page.yard import Yard
from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.game.runner import play
from trainer.game.scenes import take_scene
from trainer.rules import RULES
from trainer.text import LANGUAGES
from trainer.world.core import World
from trainer.world.state import Command

TAGS = """
    html head meta title style body header main footer section article aside figure figcaption h1 h2 h3 p div span b s
    bdi strong code time ul li dl dt dd table colgroup col thead tbody tr th td svg polyline polygon rect circle
    line text
""".split()
PLACE, TRAIN, TITLE = "<img src=x onerror=alert(1)>", "<i>1&lt", '</title><a href="x">Line'
TRAINEE, NOTE = '"><script>alert(2)</script>', "</dd></svg><style>*{color:red}</style> &amp; <!--"


class Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attrs):
        self.tree.start(tag, dict(attrs))
        if tag in ("meta", "col"):
            self.tree.end(tag)

    def handle_endtag(self, tag):
        assert self.tree.end(tag).tag == tag

    def handle_data(self, data):
        self.tree.data(data)


def page_of(game, lang="en", trainee=""):
    game.chronicle.close()
    reader = Reader()
    reader.feed(write_page(Debrief(game.chronicle, lang, trainee)).encode().decode())
    return reader.tree.close()


def text(element):
    return " ".join(" ".join(element.itertext()).split())


def part(page, name):
    return page.find(f".//*[@id='{name}']")


def of_class(element, name):
    return [each for each in element.iter() if name in each.get("class", "").split()]


def spots(element):
    return [tuple(map(float, spot.split(","))) for spot in element.get("points").split()]


@cache
def broken(rule):
    return play(library.load(rule), example="breaks", keep=True)


@cache
def whole_day():
    return page_of(play(library.load("main-line"), auto=True, faults=3, keep=True))


@pytest.fixture
def marked_up(tmp_path):
    """Its dispatcher reports a train in too soon, so that the names come into a finding and its diagram too."""
    calls = [{"at": "A", "dep": "08:00"}, {"at": PLACE, "arr": "08:08"}]
    places = [{"name": "A", "km": 0}, {"name": PLACE, "km": 6}]
    line = {"format": 1, "name": TITLE, "places": places, "trains": [{"number": TRAIN, "calls": calls}]}
    (tmp_path / "line.yaml").write_text(yaml.dump(line), encoding="utf-8")
    seat = f"{PLACE}/dispatcher"
    game = play(library.load(str(tmp_path / "line.yaml")), auto=True, seat=seat, until=8 * 3600 + 60, keep=True)
    game.chronicle.change_hands((seat,), auto=False)
    game.submit(seat, Command("note", (NOTE,)))
    game.submit(seat, Command("say", (NOTE,)))
    game.submit(seat, game.parse(seat, f"in {TRAIN}"))
    game.advance(game.now + 600)
    return page_of(game, trainee=TRAINEE)


def test_what_people_have_typed_stays_text(marked_up):
    assert {element.tag for element in marked_up.iter()} <= set(TAGS)
    assert len(marked_up.findall(".//style")) == 1
    assert text(marked_up.find(".//h1")) == TITLE
    assert TRAINEE in text(marked_up.find(".//header"))
    assert NOTE in text(part(marked_up, "notes"))
    assert text(part(marked_up, "timeline")).count(NOTE) == 2
    for name in ("findings", "graph", "register"):
        assert PLACE in text(part(marked_up, name)) and TRAIN in text(part(marked_up, name))


def test_nothing_is_fetched_or_run(marked_up):
    names = {name for element in marked_up.iter() for name in element.attrib}
    assert [name for name in names if name.startswith("on") or name in ("href", "src", "style")] == []
    style = marked_up.find(".//style").text
    assert not re.search(r"url\(|@import|@font-face", style)
    policy = marked_up.find(".//meta[@http-equiv='Content-Security-Policy']").get("content")
    assert policy.startswith(
        f"default-src 'none'; style-src 'sha256-{b64encode(sha256(style.encode()).digest()).decode()}'"
    )


def test_characters_that_cannot_be_shown_are_replaced():
    page = page_of(broken("DR-48.4d"), trainee="A\x00\u202e\udc80B")
    assert "A\ufffd\ufffd\ufffdB" in text(page.find(".//header"))


def test_nothing_is_simulated(monkeypatch):
    game = broken("DR-48.4d")
    monkeypatch.delattr(World, "advance")
    assert "Not passed" in text(page_of(game).find(".//header"))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_finding_has_its_rule_its_reason_its_drill_and_its_moment(lang):
    game, rule = broken("DR-48.4d"), RULES["DR-48.4d"]
    page = page_of(game, lang)
    finding = part(page, "finding-1")
    wanted = [rule.words(name, lang) for name in ("title", "cite", "text", "why")]
    wanted += [game.judge.record.findings[0].text.say(lang), "trainer play DR-48.4d"]
    assert [words for words in wanted if words not in text(finding)] == []
    assert of_class(finding.find("figure/svg"), "warning")
    assert page.get("lang") == lang


def test_a_reconstructed_rule_says_so():
    assert "reconstructed" in text(part(page_of(broken("DR-43.1")), "finding-1"))
    assert "reconstructed" not in text(part(page_of(broken("DR-48.4d")), "finding-1"))


def test_what_nobody_had_seen_is_told_and_set_apart():
    page = page_of(broken("DR-48.4d"))
    assert "too near the main track (not discovered)" in text(part(page, "finding-1"))
    assert "wagon" in text(of_class(part(page, "timeline"), "unseen")[0])


def test_an_accident_out_on_the_line_is_drawn_on_a_strip_of_it():
    accident = part(page_of(broken("DR-37.2")), "findings").find("article")
    yard, strip = accident.findall("figure/svg")
    assert not of_class(yard, "warning") and of_class(strip, "warning")
    assert {"101", "102"} <= set(text(strip).split())


def test_the_graph_marks_the_finding_and_the_accident():
    panel = part(page_of(broken("DR-48.4d")), "graph").find("figure")
    assert [text(mark) for mark in of_class(panel, "on-dark")] == ["1"]
    assert all(of_class(panel, name) for name in ("warning", "planned", "actual", "hour"))


def test_a_run_that_has_hardly_begun_is_not_finished():
    scenario = library.load("short-line")
    page = page_of(play(scenario, script="", until=scenario.network.start + 1, keep=True))
    assert text(of_class(page, "stamp")[0]).startswith("Not finished")
    assert "Not yet" in text(part(page, "goals"))


def test_a_crew_has_a_score_a_register_and_a_timeline_for_each_seat():
    script = "as Alby/dispatcher\nat 09:45\nkan 101\nas Berga/dispatcher\nuntil got-kan 101\nklart 101"
    page = page_of(play(library.load("short-line"), script=script, until=10 * 3600, keep=True))
    for name in ("scores", "timeline"):
        assert "Alby, dispatcher" in text(part(page, name)) and "Berga, dispatcher" in text(part(page, name))
    titles = [text(title) for title in of_class(part(page, "register"), "title")]
    assert titles == ["Alby · The line to Berga", "Berga · The line to Alby", "Berga · The line to Dala"]


def test_a_long_day_is_cut_into_panels_that_name_every_train_and_place():
    network, panels = library.load("main-line").network, part(whole_day(), "graph").findall("figure")
    assert len(panels) > 1
    assert {text(number) for panel in panels for number in of_class(panel, "number")} == set(network.trains)
    assert all(set(network.places) <= {text(name) for name in panel.iter("text")} for panel in panels)


def test_a_long_timeline_keeps_the_faults_and_says_what_is_left_out():
    timeline = part(whole_day(), "timeline")
    whole = int(re.search(r"has (\d+) lines", text(timeline))[1])
    left_out = [int(text(gap).split()[-1]) for gap in of_class(timeline, "gap")]
    assert len(timeline.findall(".//tbody/tr")) - len(left_out) + sum(left_out) == whole
    assert sum(left_out) > whole / 2 and len(of_class(timeline, "unseen")) >= 3


def drawn(game, name):
    return Yard(game.network.places[name], take_scene(game.world, name, []), Words("en")).svg(name)


def test_points_and_signals_are_drawn_as_they_are():
    game = Game(library.load("short-line"), Setup(("Berga/dispatcher",)))
    before = drawn(game, "Berga")
    game.world.places["Berga"].points["points 1"].reverse = True
    game.world.places["Berga"].board.signals["signal A"] = 2
    after = drawn(game, "Berga")

    def slanting(svg, name):
        return sum(len({y for _, y in spots(each)}) > 1 for each in of_class(svg, name))

    assert (slanting(before, "wing"), slanting(after, "wing")) == (0, 2)
    assert slanting(after, "gap") == slanting(before, "gap") - 1


@pytest.mark.parametrize("name", sorted(library.networks()))
def test_every_place_can_be_drawn_and_every_route_runs_outwards_to_its_own_line(name):
    scenario = library.load(name)
    game = Game(scenario, Setup((scenario.seat,)))
    for place in scenario.network.places.values():
        assert all(0 <= x <= 720 for rail in of_class(drawn(game, place.name), "rail") for x, _ in spots(rail))
        plan = Plan(place)
        for route in place.routes.values():
            leg = place.legs[route.leg]
            way = plan.way(route.side, route.track, leg, route.entry, route.wrong)
            assert way[0][1] == plan.tracks[route.track]
            assert way[-1][1] in ((0, plan.near) if leg.double else (plan.lines[route.leg],))
            assert all((after[0] > before[0]) == bool(route.side) for before, after in pairwise(way))
