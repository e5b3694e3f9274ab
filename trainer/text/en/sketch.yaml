problem:
  no-board: There is no sketch for a board called "{board}". Choose one of {boards}.
  several-nodes: >-
    This panel has {count} nodes, and a sketch is for one Arduino, which is one node. Make a copy of the panel file for
    each Arduino, with only that node in it, and write a sketch from each copy.
  nothing-wired: This panel has no inputs or outputs, so there is nothing to write a sketch for.
  too-many: This panel needs {needed} pins, and an {board} has {room} for it.
  take-a-mega: A Mega has enough. Add --board mega, or leave something out of the panel file.
  share-out: Leave something out of the panel file, or share it between two boards, each on a port of its own.
table:
  title: Pins of the {board}
  pin: Pin
  bit: Bit
  what: What it is
  how: How to wire it
  input: in {number}
  output: out {number}
  contact: "{name}: {position}"
  contact-for: "{name} for {line}: {position}"
how:
  switch: switch to GND
  switch-inverted: switch to GND, opens
  lamp: LED to GND
  lamp-inverted: LED to 5V
  coil: driver, on at HIGH
  coil-inverted: driver, on at LOW
note:
  switch: A switch goes between its pin and GND, with no resistor. It is closed for what the table says.
  switch-inverted: A switch that "opens" is open for what the table says, and otherwise closed.
  lamp: An LED to GND has its long leg towards the pin, and needs a 1 kΩ resistor in series.
  lamp-inverted: An LED to 5V has its short leg towards the pin, and needs a 1 kΩ resistor in series.
  coil: >-
    Never join a bell, buzzer, lock or relay straight to a pin. It needs a driver (a transistor or a relay module), a
    supply of its own with a fuse, and a diode across the coil.
  lock: A lock may be on for hours, so its coil must be made for that.
  moving: Whatever is moved by a coil, such as a real block field, needs a driver, a fuse and a diode across the coil.
  blinks: D13 blinks as the board starts, so put nothing but an LED on it.
code:
  head: >-
    A panel for Tågväg, at {seat}. It needs no library: open it in the Arduino IDE, choose the board and the port, and
    press Upload. The Arduino then acts as C/MRI node {address} ({kind}), at {baud} baud. It only reports switches and
    works outputs; the trainer decides what they mean.
  again: After a change to the panel file, write the sketch again with "trainer panel sketch" and upload it.
about:
  settings: These must agree with the panel file.
  quiet: After this many milliseconds without a word from the computer, every output goes off.
  stroke: No bell or buzzer is on for longer than this, whatever the computer asks.
  uses: What a pin is used for. LAMP is any output that may stay on.
  wires: >-
    A line for each wire: its pin, its use, its bit as in the panel file, and the pin's level when the switch is closed
    or the output is on. To move a wire, change its pin here.
  frames: >-
    A message is SYN SYN STX, an address, a letter, some data and ETX. Data that looks like STX, ETX or DLE has a DLE
    before it.
  state: What is remembered about each output.
  bell: >-
    A coil burns if it is left on. So a bell rings once each time it is asked for, is let go in time, and then rests for
    as long as it was on.
  poll: The answer to a poll (P), with a 1 for each closed switch.
  transmit: New outputs (T), where a 1 asks for HIGH.
  obey: A message for another node, or of the wrong length, is passed over. So is the set-up (I), which is not needed.
  receive: Takes one byte. A new start throws away any message that was cut off.
  setup: Runs once. An output is set to off before it is connected, so that it never gives a twitch.
  loop: Runs over and over, and never waits.
