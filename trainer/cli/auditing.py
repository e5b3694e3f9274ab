"""`trainer audit` and `trainer plan`: how a line is built."""

from __future__ import annotations

import json
import os
import shutil
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli.options import FAILED, FINE, json_option, speaks, tell
from trainer.game.storage import check_folder, write_whole
from trainer.line.document import MAX_BYTES
from trainer.line.names import UserError
from trainer.text import Text, say

if TYPE_CHECKING:
    from trainer.survey.audit import Audit
    from trainer.survey.audit.source import Source

WIDEST = 110
# For a file or a console whose encoding has no box drawing.
DRAWING, IN_ASCII = "─│╯╰┴╮╭┬┤├┼╲╱║╫═╡╞►◄▄■→…×·", "-|''+..+||+\\/H#=[]><_#>~x-"


@click.command("audit")
@click.argument("network")
@json_option
@speaks
def audit_command(network: str, as_json: bool, lang: str) -> int:
    """Check that a line is built as the regulations ask.

    A broken "shall" fails the audit, and a "should" is advice. The line can be played either way.
    """
    from trainer.survey.audit import audit
    from trainer.survey.audit.source import open_source

    source = open_source(network)
    result = audit(source)
    if as_json:
        lists = {"findings": result.findings, "excused": result.excused}
        report = {key: [finding.as_dict(lang) for finding in found] for key, found in lists.items()}
        click.echo(json.dumps({"file": source.file, "passed": result.passed, **report}, indent=2))
    else:
        tell("\n".join(_report(source, result, lang)))
    return FINE if result.passed else FAILED


def _report(source: Source, result: Audit, lang: str) -> list[str]:
    faults = [finding for finding in result.findings if finding.level == "shall"]
    advice = [finding for finding in result.findings if finding.level == "should"]
    rows = []
    # What matters most comes last, where the eye lands.
    for tag, findings in (("excused", result.excused), ("should", advice), ("shall", faults)):
        for finding in findings:
            label, text = say(lang, f"audit.report.tag.{tag}"), finding.as_dict(lang)["text"]
            rows.append(f"{source.file}:{finding.shortfall.line}: {label} {finding.check.id}: {text}")
        rows += [""] * bool(findings)
    counts = {"places": len(source.network.places), "faults": len(faults), "advice": len(advice)}
    rows.append(
        say(lang, f"audit.report.{'passed' if result.passed else 'failed'}", name=source.network.name, **counts)
    )
    return rows + [say(lang, "audit.report.explain", rule=finding.check.id) for finding in (faults + advice)[:1]]


@click.command("plan")
@click.argument("network")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="Write the long form to a new file, for editing.",
)
@speaks
def plan_command(network: str, output: Path | None, lang: str) -> int:
    """Show each place's diagram and locking table."""
    from trainer.survey.audit.source import open_source
    from trainer.survey.plan.long_form import long_form
    from trainer.survey.plan.tables import plan_text

    source = open_source(network)
    if output is None:
        tell(_printable(plan_text(source.network, lang, max(40, min(WIDEST, shutil.get_terminal_size().columns - 1)))))
        return FINE
    check_folder(output)
    if os.path.isfile(output) and os.path.getsize(output):
        raise UserError(Text("audit.plan.exists", {"file": str(output)}))
    if len(content := long_form(source, lang).encode()) > MAX_BYTES:
        raise UserError(Text("audit.plan.too-long", {"file": str(output), "limit": MAX_BYTES // 1_000_000}))
    write_whole(output, content)
    tell(say(lang, "report.written", file=str(output)))
    return FINE


def _printable(text: str) -> str:
    try:
        DRAWING.encode(sys.stdout.encoding or "ascii")
    except UnicodeEncodeError:
        return text.translate(str.maketrans(DRAWING, IN_ASCII))
    return text
