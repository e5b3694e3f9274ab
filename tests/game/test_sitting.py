from trainer.game import library
from trainer.game.game import Setup
from trainer.game.sitting import Sitting


def guided(target):
    scenario = library.load(target)
    return Sitting.begin(scenario, Setup(scenario.seats), "guided")


def follow(sitting, until):
    while not until():
        assert not sitting.over
        sitting.give([sitting.step.command]) if sitting.step else sitting.go_on()
        if not until():
            sitting.tick(1 / sitting.rate)


def test_guided_lets_a_dangerous_act_play_out():
    sitting = guided("03-dispatcher")
    follow(sitting, lambda: sitting.step and sitting.step.command.verb == "mend")
    sitting.give([sitting.parse(text, "en") for text in ("look staff", "announce 101", "release a2")])
    while not sitting.findings:
        sitting.go_on()
        sitting.tick(0.1)
    sitting.go_on()
    while not sitting.step:
        sitting.tick(1)
    assert not sitting.held


def test_going_back_shows_the_note_that_one_acted_on_again():
    sitting = guided("01-signalman")
    follow(sitting, lambda: sitting.step and sitting.cards)
    notes = list(sitting.cards)
    sitting.give([sitting.step.command])
    sitting.put_cards_away()
    sitting.undo()
    assert sitting.cards == notes
    assert [line.channel for line in sitting.log].count("tutor") == 1


def test_a_note_to_one_of_a_crew_waits_for_that_seat():
    sitting, shown = guided("24-crew-station"), {}
    readers = {cue.say["en"]: cue.reader for cue in sitting.scenario.cues if cue.reader}

    def is_over():
        shown.update({card.text["en"]: sitting.seat for card in sitting.cards if card.text["en"] in readers})
        return sitting.over

    follow(sitting, is_over)
    assert len(set(shown.values())) == 3
    assert shown.items() <= readers.items()


def practice(target):
    scenario = library.load(target)
    return Sitting.begin(scenario, Setup(scenario.seats), "practice")


def test_a_note_goes_when_what_it_asks_for_is_done():
    sitting = guided("01-signalman")
    follow(sitting, lambda: sitting.step)
    sitting.give([sitting.step.command])
    sitting.tick(1)
    assert sitting.cards
    sitting.give([sitting.step.command])
    until = sitting.now + 8
    while sitting.now < until:
        sitting.tick(1 / sitting.rate)
    assert not sitting.cards


def test_guided_needs_no_skipping_and_real_time_can_be_had():
    sitting, waited = guided("01-signalman"), 0.0
    while not sitting.drifting:
        sitting.give([sitting.step.command]) if sitting.step else sitting.tick(0.1)
    sitting.set_speed(1)
    assert sitting.rate == 1
    sitting.skip()
    while not sitting.over:
        if sitting.step:
            sitting.give([sitting.step.command])
        sitting.put_cards_away()
        sitting.tick(0.25)
        waited += 0.25
    assert waited < 180


def test_practice_hurries_a_short_act_and_keeps_a_hint_for_the_next_step():
    sitting = practice("01-signalman")
    follow(sitting, lambda: sitting.step)
    sitting.give([sitting.step.command])
    sitting.hint()
    sitting.tick(0.3)
    assert sitting.shown_step
    assert sitting.rate == 1


def test_one_enter_goes_on_from_a_note_and_skips_the_wait():
    sitting = practice("01-signalman")
    follow(sitting, lambda: sitting.reading and not sitting.step)
    sitting.go_on()
    assert sitting.skipping
    assert sitting.cards
