# What really happened, whether or not anyone knew.
fault:
  signal: "{thing:thing} at {place} fails, and will not clear."
  tongue: "The tongue of {thing:thing} at {place} does not close against the rail."
  object: "A barrow is left foul of {thing:thing} at {place}."
  wagon: A wagon in the siding at {place} is left too near the running line.
  crane: The arm of the water crane at {place} is left out over the track.
  rail-ends: The rail ends of the bridge at {place} do not meet.
  obstacle: "A load of timber falls on {thing:thing} at {place}."
  misplaced: "Someone leaves {thing:thing} at {place} the wrong way, and unlocked."
  shunting: Wagons are moved in the siding at {place}.
  watering: The water crane at {place} is used.
  absent: One of the staff at {place} leaves his post.
  tail: Train {train} loses its tail signal.
  late: Train {train} has engine trouble, which will hold it up.
  obstruction: Something blocks the line between {place} and {thing}.
  vessel: A vessel comes to {place}, and wants the bridge opened.
  crossing: The controller looks to send train {train} on from {place}, ahead of the opposing train.
  cracked: "A crack opens in the tongue of {thing:thing} at {place}."
  bolt: "The locking bolt of {thing:thing} at {place} fails."
  through-dead: "The through signal on {thing:thing} at {place} fails, and will not clear."
  through-stuck: "The through signal on {thing:thing} at {place} fails, and will hang at clear."
  distant: "The distant signal for {thing:thing} at {place} fails, and will hang at clear."
  distant-dead: "The distant signal for {thing:thing} at {place} fails, and will not clear."
  stuck: "{thing:thing} at {place} fails, and will hang at clear."
  shunting-signal-dead: The shunting signal at {place} fails, and will not clear.
  shunting-signal-stuck: The shunting signal at {place} fails, and will hang at clear.
  interlocking: The interlocking at {place} fails. No signal there will clear.
  lamp: "The lamp of {thing:thing} at {place} goes out."
  hoist: "The lamp hoist of {thing:thing} at {place} fails. The lamp will stick on its way up."
  cart: A cart is on its way to the level crossing at {place}.
  bridge-lock: The lock of the bridge at {place} fails. It will jam after the next opening.
  kit: The signalman at {place} is without his detonators.
  line-block: The line block between {place} and {thing} fails.
  telegraph: The telegraph between {place} and {thing} goes dead.
  telephone: The telephone between {place} and {thing} goes dead.
  wires: All the wires between {place} and {thing} come down.
  parting: A coupling in train {train} is weak. The train will part on the line.
  stall: The engine of train {train} is steaming badly. It will stall on the line.
  overrun: Train {train} is braking badly. It will slide past a home signal at stop.
  front: Train {train} lacks its front signals.
  unready: Train {train} is not fit to start.
  banker: The banking engine of train {train} will drop behind.
  brakes: The driver of train {train} will want more brakes at {place}.
  overload: Train {train} will have too few brakes for its load at {place}.
  power-brake: Train {train} will lose its power brake at {place}.
  power: Train {train} will need another engine at {place}.
  boarder: Someone will jump onto train {train} as it leaves {place}.
  no-traffic: Nobody needs train {train} to stop at {place}.
  forward: Train {train} will ask to move forward at {place}.
  back: Train {train} will ask to set back at {place}.
  draw-up: Train {train} will have to be drawn further up at {place}.
  passengers: Someone wants train {train} to stop at {place}.
  retimed: The controller gives train {train} new times from {place}.
  fog: Fog comes down over the whole line.
  crowd: A crowd gathers on the platform at {place}.
  shunters: The shunters at {place} have work to do at the end towards {thing}.
  wagons: "Wagons are to stand at the far end of {thing:thing} at {place}."
  single-line: One track between {place} and {thing} is to be closed.
  wrong-track: A train is to take the wrong track from {place} to {thing}.
  signal-station: The controller offers to take {place} out of train reporting.
  trolley: A gang's trolley goes out on the line between {place} and {thing}.
  blocked: Work begins on the line between {place} and {thing}.
  new-signal: A signal at {thing} is changed, and trains from {place} must be told.
