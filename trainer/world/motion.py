"""Movement at steady accelerations, solved exactly, so that nothing depends on how often the clock is read."""

from __future__ import annotations

from math import sqrt

from trainer.world.state import Run, Segment


def position(run: Run, time: float) -> tuple[float, float]:
    """The head's distance and the speed."""
    for part in run.motion:
        if time < part.end:
            lapse = time - part.time if time > part.time else 0.0
            return part.s + (part.v + part.a * lapse / 2) * lapse, part.v + part.a * lapse
    if run.motion:
        last = run.motion[-1]
        speed = last.v + last.a * (last.end - last.time)
        return last.end_s, speed if speed > 1e-6 else 0.0
    return run.s, 0.0


def time_at(run: Run, s: float) -> float:
    for part in run.motion:
        if s <= part.end_s:
            way, v = s - part.s, part.v
            if way <= 0.0:
                return part.time
            if not part.a:
                return part.time + way / v
            square = v * v + 2.0 * part.a * way
            return part.time + 2.0 * way / (v + sqrt(square) if square > 0.0 else v)
    return run.motion[-1].end


def _add(parts: list[Segment], time: float, s: float, v: float, end_v: float, way: float) -> float:
    if way <= 1e-9:
        return time
    lapse = 2.0 * way / (v + end_v)
    parts.append(Segment(time, s, v, (end_v - v) / lapse, time + lapse, s + way))
    return time + lapse


def plan(
    time: float, s: float, v: float, cap: float, goal: float, goal_v: float, gain: float, brake: float
) -> list[Segment]:
    """The quickest way to reach `goal` at no more than `goal_v`, keeping to `cap` on the way."""
    parts: list[Segment] = []
    way, goal_v = goal - s, cap if cap < goal_v else goal_v
    if v * v - goal_v * goal_v >= 2.0 * brake * way - 1e-6:
        _add(parts, time, s, v, goal_v, way)
    elif goal_v * goal_v >= v * v + 2.0 * gain * way:
        _add(parts, time, s, v, sqrt(v * v + 2.0 * gain * way), way)
    else:
        peak = min(cap, sqrt((2.0 * gain * brake * way + brake * v * v + gain * goal_v * goal_v) / (gain + brake)))
        first = (peak * peak - v * v) / (2.0 * (gain if peak >= v else -brake))
        last = (peak * peak - goal_v * goal_v) / (2.0 * brake)
        time = _add(parts, time, s, v, peak, first)
        time = _add(parts, time, s + first, peak, peak, way - first - last)
        _add(parts, time, goal - last, peak, goal_v, last)
    if parts:
        parts[-1].end_s = goal
    return parts


def emergency(time: float, s: float, v: float, delay: float, rate: float) -> list[Segment]:
    parts: list[Segment] = []
    time = _add(parts, time, s, v, v, v * delay)
    _add(parts, time, s + v * delay, v, 0.0, v * v / (2.0 * rate))
    return parts
