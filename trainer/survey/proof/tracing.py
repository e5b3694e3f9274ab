"""Running a function on every state at once.

The function starts on a state of which nothing is known. Whenever it asks something that could go either way, it gets
one answer, and is run again later for the other. Each run thus stands for all the states that give the same answers.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from trainer.survey.proof.states import YES, Condition, Part, Ranges, State, Value


class Trace:
    def __init__(self, ranges: Ranges) -> None:
        self.ranges = ranges
        self._any = {part: frozenset(values) for part, values in ranges.items()}
        self.known: Condition = {}  # of the state before the run
        self.writes: State = {}
        self._answers: list[bool] = []
        self._asked = 0

    def allow(self, part: Part, values: tuple[Value, ...]) -> None:
        self.ranges[part], self._any[part] = values, frozenset(values)

    def runs(self, function: Callable[[], object]) -> Iterator[tuple[Condition, State]]:
        """What each run learnt and wrote. Every state meets the condition of exactly one."""
        answers = self._answers = []
        while True:
            self.known, self.writes, self._asked = {}, {}, 0
            function()
            if self._asked < len(answers):
                raise AssertionError("the apparatus code depends on something that the proof does not follow")
            yield self.known, self.writes
            while answers and not answers[-1]:
                answers.pop()
            if not answers:
                return
            answers[-1] = False

    def was_in(self, part: Part, values: frozenset[Value]) -> bool:
        possible = self.known.get(part) or self._any[part]
        if possible <= values:
            return True
        if possible.isdisjoint(values):
            return False
        if self._asked == len(self._answers):
            self._answers.append(True)
        answer = self._answers[self._asked]
        self._asked += 1
        self.known[part] = possible & values if answer else possible - values
        return answer

    def was(self, part: Part) -> Value:
        return next(value for value in self.ranges[part] if self.was_in(part, frozenset({value})))

    def is_set(self, part: Part) -> bool:
        return bool(self.writes[part]) if part in self.writes else self.was_in(part, YES)

    def value(self, part: Part) -> Value:
        return self.writes[part] if part in self.writes else self.was(part)

    def unasked(self, part: Part, none: Value = None) -> Value | Unknown:
        """The part's value, left open for as long as the code does not look at it. `none` stands in for None."""
        if part in self.writes:
            return none if self.writes[part] is None else self.writes[part]
        return Unknown(self, part, none)

    def write(self, part: Part, value: Value | Unknown) -> None:
        value = value.settle() if isinstance(value, Unknown) else value
        if value not in self._any[part]:
            raise AssertionError(f"the apparatus code sets {part} to {value!r}, which the proof does not know")
        self.writes[part] = value


class Unknown:
    """A value that is settled no further than the code's questions demand. Any other use of it is an error."""

    __slots__ = ("_none", "_part", "_trace")

    def __init__(self, trace: Trace, part: Part, none: Value) -> None:
        self._trace, self._part, self._none = trace, part, none

    def settle(self) -> Value:
        value = self._trace.was(self._part)
        return self._none if value is None else value

    def __eq__(self, other: object) -> bool:
        other = other.settle() if isinstance(other, Unknown) else other
        if not (other is None or isinstance(other, int | str)):
            return False
        return self._trace.was_in(self._part, frozenset((other, None) if other == self._none else (other,)))

    def __bool__(self) -> bool:
        return self._trace.was_in(self._part, frozenset(filter(None, self._trace.ranges[self._part])))

    def __hash__(self) -> int:
        return hash(self.settle())

    def __int__(self) -> int:
        return int(self.settle() or 0)

    def __str__(self) -> str:
        return str(self.settle())
