import math

import pytest

from trainer import stopping_distance


@pytest.mark.parametrize("kmh, metres", [(100, 618), (90, 524), (80, 491), (70, 448), (60, 455)])
def test_a_train_stops_on_the_level_as_the_commentary_says(kmh, metres):
    assert stopping_distance(kmh, 0) == pytest.approx(metres)


@pytest.mark.parametrize("kmh", [20, 60, 75, 100])
def test_a_rise_shortens_the_stop_and_a_fall_lengthens_it(kmh):
    assert stopping_distance(kmh, 10) < stopping_distance(kmh, 0) < stopping_distance(kmh, -10)


@pytest.mark.parametrize("kmh, fall", [(60, 10), (70, 10), (80, 10), (90, 10), (100, 5)])
def test_700_metres_is_enough_on_the_falls_that_the_commentary_allows(kmh, fall):
    assert stopping_distance(kmh, -fall) <= 700


@pytest.mark.parametrize("kmh, seconds", [(60, 10), (70, 5)])
def test_no_rise_shortens_the_seconds_before_the_brakes_bite(kmh, seconds):
    assert stopping_distance(kmh, 1e6) == pytest.approx(kmh / 3.6 * seconds, abs=0.1)


def test_a_standing_train_needs_no_room_and_a_runaway_never_stops():
    assert stopping_distance(0, -100) == 0
    assert stopping_distance(60, -100) == math.inf


@pytest.mark.parametrize("kmh, gradient", [(-1, 0), (math.inf, 0), (math.nan, 0), (60, math.nan)])
def test_nonsense_has_no_stopping_distance(kmh, gradient):
    with pytest.raises(ValueError, match="need a speed"):
        stopping_distance(kmh, gradient)


@pytest.mark.parametrize("kmh, gradient", [(60, 0), (60, -10), (70, 8), (90, -10), (100, 0)])
@pytest.mark.parametrize("way", ["east", "west"])
def test_a_train_in_an_emergency_takes_just_its_stopping_distance(shift, kmh, gradient, way):
    # Alby ── A ── block post ── B ── Dala, on one even gradient
    rise, signal = (gradient, "A") if way == "east" else (-gradient, "B")
    train = "101: Alby 08:00, Dala 08:05" if way == "east" else "101: Dala 08:00, Alby 08:05"
    post = shift(
        f"kind: block-post, gradient: {rise}", train, alby=f"gradient: {rise}", speed=kmh, seats=["post-keeper"]
    )
    post.do(f"clear {signal}")
    post.until("whistle 101")
    post.until_within(200, f"signal {signal}")
    warned_at = post.sees().head
    assert post.kmh() == pytest.approx(kmh)
    post.do(f"restore {signal}")
    post.wait(120)
    assert post.kmh() == 0
    assert abs(post.sees().head - warned_at) == pytest.approx(stopping_distance(kmh, gradient), abs=0.5)
