"""How trains stop, from the commentary on B.F. § 08 pt 17."""

from __future__ import annotations

import math
from functools import lru_cache
from itertools import pairwise

GRAVITY = 9.81
SCREW_BRAKE_SPEED = 60
# km/h, and metres to a stand on the level, the unbraked seconds included.
TABLE = ((60, 455), (70, 448), (80, 491), (90, 524), (100, 618))


def brake_delay(top_speed_kmh: float) -> float:
    return 10 if top_speed_kmh <= SCREW_BRAKE_SPEED else 5


_RATES = [(kmh, (kmh / 3.6) ** 2 / (2 * (metres - kmh / 3.6 * brake_delay(kmh)))) for kmh, metres in TABLE]


@lru_cache(1024)
def deceleration(top_speed_kmh: float, gradient: float) -> float:
    """In m/s², for a train with the brakes that its top speed calls for."""
    kmh = min(max(top_speed_kmh, _RATES[0][0]), _RATES[-1][0])
    (low, slow), (high, fast) = next(pair for pair in pairwise(_RATES) if kmh <= pair[1][0])
    return slow + (fast - slow) * (kmh - low) / (high - low) + GRAVITY * gradient / 1000


def distance_to_stop(speed: float, top_speed_kmh: float, gradient: float) -> float:
    """For a train that runs at `speed` m/s, which may be below its top speed."""
    rate = deceleration(top_speed_kmh, gradient)
    if speed == 0:
        return 0.0
    return speed * brake_delay(top_speed_kmh) + speed**2 / (2 * rate) if rate > 0 else math.inf


def stopping_distance(speed_kmh: float, gradient: float = 0.0) -> float:
    """Metres from the driver's first move to a stand. The gradient is in ‰, uphill positive.

    On a fall too steep for the brakes the answer is infinite.
    """
    if not (0 <= speed_kmh < math.inf and math.isfinite(gradient)):
        raise ValueError(f"need a speed of 0 or more and a finite gradient, not {speed_kmh} and {gradient}")
    return distance_to_stop(speed_kmh / 3.6, speed_kmh, gradient)
