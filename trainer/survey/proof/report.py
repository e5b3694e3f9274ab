"""A proof in words and as data, with each failure as a script."""

from __future__ import annotations

import textwrap
from typing import Any

from trainer.line.model import Network
from trainer.survey.proof.findings import RULES, Failure, Proof
from trainer.text import Text, say
from trainer.world.commands.parsing import spell

WIDTH = 100
SCRIPT_TIME = 900  # s. Enough for any walking, and no train is due to leave before then


def script(network: Network, proof: Proof, failure: Failure, lang: str) -> str:
    """It takes every seat at the place, so that no computer colleague puts anything back."""
    place = network.places[proof.place]
    lines = [f"# {proof.place}: {failure.text.say(lang)}", "duties full"]
    for role in reversed(place.staff):
        lines += [f"as {place.seat(role)}", "wait 1s"]
    seat = place.seat(place.head)
    for step in failure.steps:
        if step.command is None:
            lines.append(f"# {say(lang, f'proof.happens.{step.happens}', thing=step.thing, place=step.place)}")
            continue
        if step.seat != seat:
            lines += ["wait 1s", f"as {(seat := step.seat)}"]  # the one must have done before the other begins
        lines.append(spell(step.command, lang))
    return "\n".join(lines) + "\n"


def as_data(network: Network, proofs: list[Proof], lang: str) -> dict[str, Any]:
    def summary(proof: Proof) -> dict[str, Any]:
        discipline = [text.say(lang) for text in proof.discipline]
        return {"proved": not proof.failures, "states": proof.states, "discipline": discipline}

    return {
        "proved": not any(proof.failures for proof in proofs),
        "places": [{"name": proof.place, **summary(proof)} for proof in proofs if not proof.to],
        "blocks": [{"from": proof.place, "to": proof.to, **summary(proof)} for proof in proofs if proof.to],
        "failures": [
            {
                "place": proof.place,
                "rule": RULES[failure.claim],
                "text": failure.text.say(lang),
                "script": script(network, proof, failure, lang),
            }
            for proof in proofs
            for failure in proof.failures
        ],
    }


def as_text(network: Network, proofs: list[Proof], target: str, start: int, lang: str) -> str:
    """`start` is when a run of the target begins."""
    names = [f"{proof.place} → {proof.to}" if proof.to else proof.place for proof in proofs]
    lines, left = [], dict[str, list[str]]()
    for name, proof in zip(names, proofs, strict=True):
        states = f"{proof.states:,}".replace(",", say(lang, "proof.thousands"))
        verdict = say(lang, "proof.fails" if proof.failures else "proof.holds", states=states)
        lines.append(f"{name:{max(map(len, names))}}  {verdict}")
        for text in proof.discipline:
            left.setdefault(text.say(lang), []).append(name)
    if left:
        lines += ["", say(lang, "proof.left")]
        for duty, places in left.items():
            lines.append(
                textwrap.fill(f"{', '.join(places)}: {duty}", WIDTH, initial_indent="- ", subsequent_indent="  ")
            )
    failures = [(proof, failure) for proof in proofs for failure in proof.failures]
    for proof, failure in failures:
        lines += ["", say(lang, "proof.found", place=proof.place, text=failure.text, rule=RULES[failure.claim])]
        lines += ["", textwrap.indent(script(network, proof, failure, lang).rstrip(), "    ")]
    target = f'"{target}"' if " " in target else target
    closing = Text("proof.not-proved", {"target": target, "until": start + SCRIPT_TIME})
    return "\n".join([*lines, "", (closing if failures else Text("proof.proved")).say(lang)])
