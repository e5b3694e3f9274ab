from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trainer.panel import cmri
from trainer.panel.cmri import Decoder, Message, encode
from trainer.panel.mock import MockNode
from trainer.panel.wiring import Node

SMINI = Node(0, "smini")
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

awkward = st.lists(st.sampled_from(b"\x02\x03\x10\xff\xff\x41\x52") | st.integers(0, 255), max_size=24).map(bytes)
messages = st.builds(Message, st.integers(0, 127), st.sampled_from("ITPR"), awkward | st.binary(max_size=256))
cuts = st.lists(st.integers(0, 300))


def decode(stream, places=()):
    decoder = Decoder()
    edges = [0, *sorted(places), len(stream) + 300]
    return [message for start, end in pairwise(edges) for message in decoder.feed(stream[start:end])]


@pytest.mark.parametrize(
    ("frame", "example"),
    [
        (cmri.init(SMINI), "FF FF 02 41 49 4D 00 00 00 03"),
        (cmri.poll(SMINI), "FF FF 02 41 50 03"),
        (cmri.reply(SMINI, {0, 15}), "FF FF 02 41 52 01 80 00 03"),
        (cmri.transmit(SMINI, {1, 8, 9, 20, *range(24, 32), 47}), "FF FF 02 41 54 10 02 10 03 10 10 FF 00 80 03"),
        (
            cmri.init(Node(0, "cpnode", input_bytes=2, output_bytes=2)),
            "FF FF 02 41 49 43 00 00 00 00 10 02 10 02 FF FF FF FF FF FF 03",
        ),
        (cmri.init(Node(1, "susic", ("in", "out", "out"))), "FF FF 02 42 49 58 00 00 01 29 03"),
        (cmri.init(Node(2, "usic", ("out", "in", "in", "in", "out"))), "FF FF 02 43 49 4E 00 00 10 02 56 10 02 03"),
    ],
    ids=["init smini", "poll", "reply", "transmit", "init cpnode", "init susic", "init usic of five cards"],
)
def test_frames_match_the_examples(frame, example):
    assert frame == bytes.fromhex(example)


@pytest.mark.parametrize(
    ("node", "sizes"),
    [
        (SMINI, (24, 48)),
        (Node(0, "usic", ("in", "out", "out")), (24, 48)),
        (Node(0, "susic", ("in", "out", "out")), (32, 64)),
        (Node(0, "cpnode", input_bytes=1, output_bytes=3), (8, 24)),
    ],
)
def test_the_size_of_each_kind_of_node(node, sizes):
    assert (node.inputs, node.outputs, node.flaw()) == (*sizes, None)


@pytest.mark.parametrize(
    ("node", "words"),
    [
        (Node(128), "0 to 127"),
        (Node(0, "susic"), "1 to 64 cards"),
        (Node(0, "usic", ("in",) * 65), "1 to 64 cards"),
        (Node(0, "cpnode"), "some inputs or outputs"),
        (Node(0, "cpnode", input_bytes=256), "at most 255"),
    ],
)
def test_an_impossible_node_says_why(node, words):
    assert words in node.flaw().say("en")


@pytest.mark.parametrize("message", [Message(128, "P"), Message(-1, "P"), Message(0, "T", bytes(257))])
def test_what_no_frame_can_hold_is_refused(message):
    with pytest.raises(ValueError, match="no C/MRI frame"):
        encode(message)


@seeded
@given(st.lists(messages, max_size=5), cuts)
def test_messages_survive_any_chunking(sent, places):
    assert decode(b"".join(map(encode, sent)), places) == sent


@seeded
@given(st.lists(st.tuples(awkward.filter(lambda noise: cmri.START not in noise), messages), max_size=5), cuts)
def test_noise_between_frames_is_passed_over(pairs, places):
    stream = b"".join(noise + encode(message) for noise, message in pairs)
    assert decode(stream, places) == [message for _, message in pairs]


@seeded
@given(st.lists(awkward | messages.map(encode) | st.just(cmri.START + b"AR")).map(b"".join), messages, cuts)
def test_any_noise_costs_at_most_the_next_frame_and_chunking_changes_nothing(noise, message, places):
    poll = cmri.poll(SMINI)
    stream = noise + poll + encode(message)
    assert decode(stream, places) == decode(stream)
    assert decode(stream)[-1] == message


@seeded
@given(awkward.map(lambda body: (body + bytes(3))[:3]))
def test_a_reply_that_is_cut_off_never_passes_for_another(body):
    reply = Message(0, "R", body)
    frame = encode(reply)
    for at in range(len(frame)):
        assert {each for each in decode(frame[:at] + frame) if len(each.body) == 3} <= {reply}


def test_a_frame_without_an_end_is_given_up():
    assert decode(cmri.START + b"AR" + bytes(300) + cmri.poll(SMINI)) == [Message(0, "P")]


@seeded
@given(st.frozensets(st.integers(0, 23)), st.frozensets(st.integers(0, 47)))
def test_the_mock_node_answers_only_to_its_own_address(inputs, outputs):
    mine, other = MockNode(SMINI), MockNode(Node(1))
    mine.inputs = inputs
    stream = cmri.init(SMINI) + cmri.transmit(SMINI, outputs) + cmri.poll(SMINI)
    assert [cmri.unpack(reply.body) for reply in decode(mine.feed(stream))] == [inputs]
    assert (mine.outputs, mine.initialised) == (outputs, True)
    assert (other.feed(stream), other.outputs, other.initialised) == (b"", frozenset(), False)
