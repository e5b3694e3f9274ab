"""What `write_sketch` writes, as far as that can be told without a compiler."""

import re

import pytest
from msgspec.structs import replace

from trainer.line.names import UserError
from trainer.panel.file import network_of, read_panel, shipped_panels
from trainer.panel.model import Chain, Input, Output, Panel
from trainer.panel.sketch import write_sketch
from trainer.panel.wiring import Node, Port
from trainer.text import LANGUAGES

BIG_NODE = Node(0, "cpnode", input_bytes=12, output_bytes=12)


def panel_of(switches, lamps=0, bells=0):
    kinds = ["lamp"] * lamps + ["bell"] * bells
    return Panel(
        "Berga/signalman",
        (Chain(Port(""), (BIG_NODE,)),),
        tuple(Input("button", ("watch",), (bit,)) for bit in range(switches)),
        tuple(Output(kind, "alarm", bit) for bit, kind in enumerate(kinds)),
    )


def pins(panel, board="uno"):
    rows = re.findall(r"^([AD]\d+) +(\w+ \d+) ", write_sketch(panel, "en", board)[1], re.MULTILINE)
    return {bit: pin for pin, bit in rows}


def refusal(panel, board="uno"):
    with pytest.raises(UserError) as caught:
        write_sketch(panel, "en", board)
    assert caught.value.say("sv") != str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", shipped_panels())
def test_the_table_has_every_bit_and_stands_in_the_head_of_the_sketch(name, lang):
    panel = read_panel(name)
    sketch, table = write_sketch(panel, lang, "mega", network_of(panel, name))
    head = [line.removeprefix("//").removeprefix(" ") for line in sketch.partition("\n\n")[0].splitlines()]
    assert table in "\n".join(head)
    bits = [*(bit for each in panel.inputs for bit in each.bits), *(each.bit for each in panel.outputs)]
    listed = re.findall(r"^[AD]\d+ +\w+ (\d+) ", table, re.MULTILINE)
    assert sorted(map(int, listed)) == sorted(bit + panel.first_bit for bit in bits)
    assert "#include" not in sketch


@pytest.mark.parametrize(("board", "room"), [("uno", 18), ("nano", 18), ("mega", 68)])
def test_a_full_board_uses_each_pin_once_and_leaves_the_usb_link_alone(board, room):
    used = pins(panel_of(room - 4, lamps=2, bells=2), board)
    assert len(set(used.values()) - {"D0", "D1"}) == room
    assert used["out 1"] == "D13"


def test_a_bell_never_gets_the_pin_that_blinks_at_reset():
    assert "needs 18 pins, and an Arduino Uno has 17" in refusal(panel_of(16, bells=2))


def test_a_panel_can_grow_without_moving_a_wire():
    assert pins(panel_of(3, lamps=3)).items() <= pins(panel_of(8, lamps=7, bells=2)).items()


def test_too_many_bits_are_told_with_the_way_out():
    assert "--board mega" in refusal(read_panel("station"))
    assert "two boards" in refusal(panel_of(60, lamps=9), "uno")
    assert "needs 69 pins, and an Arduino Mega has 68" in refusal(panel_of(60, lamps=9), "mega")


def test_one_sketch_is_for_one_node():
    on_one_port = (Chain(Port(""), (Node(0), Node(1))),)
    on_two_ports = (Chain(Port("COM3"), (Node(0),)), Chain(Port("COM4"), (Node(0),)))
    for ports in (on_one_port, on_two_ports):
        assert "has 2 nodes" in refusal(replace(panel_of(1), ports=ports))


def test_an_unknown_board_and_an_empty_panel_are_refused():
    assert "uno, nano, mega" in refusal(panel_of(1), "due")
    assert "no inputs or outputs" in refusal(panel_of(0))


@pytest.mark.parametrize("name", ["a\nb", "a\rb", "a\u2028b", "a\\", "a\\ ", "a???/", "a??\\", "*/ $wires", "\0\u202e"])
def test_a_name_cannot_break_out_of_its_comment(name):
    def written(name):
        panel = replace(panel_of(0), seat=name, inputs=(Input("key", (name, name), (0,), line=name),))
        return write_sketch(replace(panel, outputs=(Output("lamp", name, 0),)), "en", "uno")[0]

    def code(sketch):
        return [words for line in sketch.splitlines() if (words := line.partition("//")[0].strip())]

    sketch = written(name)
    assert code(sketch) == code(written("plain"))
    assert "\\" not in sketch and "??/" not in sketch and sketch.replace("\n", "").isprintable()
