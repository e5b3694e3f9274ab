"""What may have been meant by a line that is no command. A guess is only ever suggested."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from trainer.line.names import fold
from trainer.text import LANGUAGES, Text, catalogue

LONGEST_PHRASE = 3  # words
MOST_GUESSES = 3


@cache
def _everyday_words() -> dict[str, list[str]]:
    verbs: dict[str, list[str]] = {}
    for lang in LANGUAGES:
        for verb, phrases in catalogue(lang, "guess").items():
            for phrase in phrases.split(","):
                verbs.setdefault(fold(phrase), []).append(verb)
    return verbs


def readings(words: Sequence[str]) -> Iterator[tuple[list[str], list[str]]]:
    """The commands that the first words may stand for, and the words then left over. The longest phrase is first."""
    for count in range(min(len(words), LONGEST_PHRASE), 0, -1):
        if verbs := _everyday_words().get(fold(" ".join(words[:count]))):
            yield verbs, list(words[count:])


def did_you_mean(guesses: Sequence[str]) -> Text:
    *first, last = list(dict.fromkeys(guesses))[:MOST_GUESSES]
    if not first:
        return Text("problem.did-you-mean", {"name": last})
    quoted = [Text("problem.quoted", {"name": each}) for each in first]
    return Text("problem.did-you-mean-one-of", {"names": quoted, "name": last})
