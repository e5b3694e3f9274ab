"""Proving a line's interlocking, by exploring every state that the game's own apparatus code can reach."""

from __future__ import annotations

from trainer.line.model import Network
from trainer.survey.proof.block import blocks, prove_block
from trainer.survey.proof.findings import Failure, Proof
from trainer.survey.proof.place import prove_place

__all__ = ["Failure", "Proof", "prove"]


def prove(network: Network) -> list[Proof]:
    """Halts and level crossings have no signals or points, and so nothing to prove."""
    places = [prove_place(network, place) for place in network.places.values() if place.signalled or place.points]
    return places + [prove_block(network, place, signal) for place, signal in blocks(network)]
