"""`trainer verify`: the proof of a line's interlocking."""

from __future__ import annotations

import json

import click

from trainer.cli.options import FAILED, FINE, json_option, speaks, tell
from trainer.game import library


@click.command("verify")
@click.argument("target", metavar="NETWORK")
@json_option
@speaks
def verify_command(target: str, as_json: bool, lang: str) -> int:
    """Prove the interlocking of every place and every line block.

    A failure is shown as the shortest script that brings it about.
    """
    scenario = library.load(target)
    network = scenario.network
    from trainer.survey.proof import prove, report

    proofs = prove(network)
    if as_json:
        click.echo(json.dumps(report.as_data(network, proofs, lang), indent=2))
    else:
        start = scenario.start if isinstance(scenario.start, int) else network.start
        tell(report.as_text(network, proofs, target, start, lang))
    return FAILED if any(proof.failures for proof in proofs) else FINE
