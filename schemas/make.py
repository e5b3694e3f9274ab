"""Write the JSON Schemas from the readers' own keys, choices and limits: `python schemas/make.py`."""

from __future__ import annotations

import json
from pathlib import Path

from network import DEFINITIONS, NETWORK, TRAINS, VERSION
from shapes import DURATION, FLAG, TEXT, TIME, WORDING, Schema, choice, each, either, mapping, named, several, whole

from trainer.game.heading import LESSON_KEYS
from trainer.game.lesson import CUE_KEYS, GOAL_KEYS
from trainer.game.terms import DUTIES
from trainer.panel import file as panel
from trainer.panel import wiring
from trainer.rules import RULES
from trainer.world.faults import KINDS

_cue = {
    "at": (TIME, "The time at which it comes. With neither this nor when, it comes at the start."),
    "when": (TEXT, "The event that brings it on, such as: whistle 101."),
    "after": (DURATION, "A delay, such as 90s or 5m."),
    "say": (WORDING, "A tutor's note."),
    "to": (TEXT, "The one seat of the crew that the note is for."),
    "fault": (choice(KINDS), "A fault to set."),
    "place": (TEXT, "Where the fault is. At the seat's place unless given."),
    "thing": (TEXT, "The signal, points, track or neighbouring station that has the fault."),
    "train": (TEXT, "The train that has the fault."),
    "for": (DURATION, "How long the fault lasts."),
    "as": (TEXT, "A colleague's seat, as PLACE/ROLE."),
    "do": (several(), "Commands for that colleague to give."),
    "idle": (DURATION, "How long that colleague does nothing."),
}
_lot = {"one-of": (each(several(named("cue")), 1), "Cues or lists of cues, of which the seed draws one.")}
GOAL = mapping(GOAL_KEYS, {
    "when": (TEXT, "The event that must happen, such as: in 102."),
    "text": (WORDING, "The goal as the player reads it."),
}, "when")  # fmt: skip
LESSON = mapping(LESSON_KEYS, {
    "format": VERSION,
    "title": (WORDING, "One text, or one for each language."),
    "briefing": (WORDING, "What the player reads first."),
    "chapter": (WORDING, "A heading that this lesson opens in the menu."),
    "network": (either(TEXT, NETWORK), "A shipped network's id, a path from this file's folder, or a whole network."),
    "trains": (TRAINS, "A timetable to use in place of the network's."),
    "seat": (TEXT, "The player's seat, as PLACE/ROLE."),
    "crew": (several(), "Further seats for players."),
    "start": (TEXT, "A time or an event. Until then computer staff work every seat."),
    "end": (TIME, "When to give up."),
    "events": (each(mapping((*CUE_KEYS, "one-of"), _cue | _lot)), "Cues: notes, faults and colleagues' doings."),
    "goals": (each(GOAL), "With none, every train must get through."),
    "pass-mark": (whole(1, 100), "80 unless given."),
    "chance": (FLAG, "Hidden defects and vessels are drawn from the seed, as in free play."),
    "controller": (FLAG, "The controller may move crossings by himself."),
    "duties": (choice(DUTIES), "The core duties or the full rulebook."),
    "exam": (FLAG, "It offers no help."),
    "rule": (choice(sorted(RULES)), "Makes it a drill of that rule."),
    "keeps": (TEXT, "A script that keeps the rules."),
    "breaks": (TEXT, "A script that breaks one."),
}, "network", "seat")  # fmt: skip

BIT, ADDRESS = whole(0, 99_999), whole(0, wiring.HIGHEST_ADDRESS)
NODE = mapping(panel.NODE_KEYS, {
    "address": (ADDRESS, "Its C/MRI address. 0 unless given."),
    "kind": (choice(wiring.KINDS), "Smini unless given."),
    "cards": (several(choice([*panel.CARDS, "input", "output"])), "The cards of a USIC or SUSIC, slot by slot."),
    "input-bytes": (whole(0, wiring.MOST_CPNODE_BYTES), "Of a cpNode."),
    "output-bytes": (whole(0, wiring.MOST_CPNODE_BYTES), "Of a cpNode."),
})  # fmt: skip
PORT = mapping(panel.PORT_KEYS, {
    "port": (TEXT, "Such as COM3 or /dev/ttyACM0. It may be left to the command line."),
    "baud": (choice(wiring.BAUDS), "19200 unless given."),
    "stop-bits": (whole(1, 2), "2 unless given."),
    "nodes": (each(NODE, 1), "The boards on this port."),
}, "nodes")  # fmt: skip
_wire = {
    "bit": (BIT, "Its number on the node."),
    "inverted": (FLAG, "It is on when its bit is 0."),
    "node": (ADDRESS, "Its node's address, if there are several."),
    "port": (whole(1, panel.MOST_PORTS), "Which of the ports, counted from 1, if the address does not tell."),
}
INPUT = mapping(panel.INPUT_KEYS, _wire | {
    "bits": (several(BIT), "A crank's two contacts."),
    "lever": (TEXT, "What a two-way switch works, such as: signal A."),
    "crank": (several(), "The signal, or the two routes, of a three-way switch."),
    "key": (each(TEXT, 2, 2), "The two commands of a switch, one for each way."),
    "button": (TEXT, "The command of a push button."),
    "line": (TEXT, "The neighbour whose trains a key or a button is for."),
})  # fmt: skip
OUTPUT = mapping(panel.OUTPUT_KEYS, _wire | {
    "lamp": (TEXT, "What lights it, such as: out of step."),
    "field": (TEXT, "The signal or route whose release it shows."),
    "repeater": (TEXT, "The signal or points that it follows."),
    "lock": (TEXT, "The lever whose lock it works."),
    "bell": (TEXT, "What rings it, such as: telegraph."),
    "buzzer": (TEXT, "What sounds it: out of step."),
    "flashing": (FLAG, "The lamp flashes."),
})  # fmt: skip
PANEL = mapping(panel.PANEL_KEYS, {
    "format": VERSION,
    "seat": (TEXT, "The seat that the panel works, as PLACE/ROLE."),
    "network": (TEXT, "The network or lesson that it is built for, by id or by a path from this file's folder."),
    "first-bit": (whole(0, 1), "What a node's first bit is called: 0, or 1 as in JMRI."),
    "ports": (each(PORT, 1, panel.MOST_PORTS), "The serial ports."),
    "inputs": (each(INPUT), "Switches and buttons."),
    "outputs": (each(OUTPUT), "Lamps, locks and bells."),
}, "seat", "ports")  # fmt: skip


def schemas() -> dict[str, Schema]:
    kinds = {
        "network": NETWORK | {"required": ["places", "trains"], "definitions": DEFINITIONS},
        "lesson": LESSON | {"definitions": DEFINITIONS | {"cue": mapping(CUE_KEYS, _cue)}},
        "panel": PANEL,
    }
    # Draft 7 is the newest that every editor's YAML support reads.
    draft = "http://json-schema.org/draft-07/schema#"
    return {
        f"{kind}.schema.json": {"$schema": draft, "title": f"Tågväg {kind}"} | schema for kind, schema in kinds.items()
    }


if __name__ == "__main__":
    for name, schema in schemas().items():
        text = json.dumps(schema, indent=2, ensure_ascii=False) + "\n"
        Path(__file__).with_name(name).write_text(text, encoding="utf-8", newline="\n")
