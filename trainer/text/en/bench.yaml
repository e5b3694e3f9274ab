problem:
  no-port: Say which port the panel is on, as in --port COM3. "trainer panel ports" lists them.
  not-for-node: A node of kind {kind} takes no {option}. Leave it out, or give the right --kind.
  size: "Say how large the {kind} is, with {options}."
  cards: --cards takes "in" or "out" for each slot, as in --cards in,out,out, and not "{cards}".
  file-says: "The panel file says how the panel is wired. Change it there, and leave out {options}."
  several-ports: '{file} has several ports. Give each its "port" in the file, and none on the command line.'
  seconds: --seconds must be from {low} to {high}.
  no-outputs: This panel has no outputs to test.
  exists: "{file} is already there. Add --resume to go on with it, or choose another name."
  nothing-to-resume: There is no {file} to go on with. Leave out --resume to begin it.
  other-seat: "{file} is a panel for {seat}. Leave out --seat, or choose another file."
  other-node: "{file} has a node {node} of another kind or size. Leave the node's options out, or change it in the file."
  other-sketch: "{file} is another sketch, and has been left as it is. Choose another folder with -o."
  not-a-folder: "{name} cannot be the sketch's folder. Name a folder with -o, as in -o my-panel."
  sketch-name: The Arduino IDE cannot open a sketch called "{name}". Use a folder named with only A–Z, digits, - and _.
  listing: The ports could not be listed ({error}).
  listening: The panel on screen could not open a port on this computer ({error}).
ports:
  none: No serial port was found.
  no-usb: No port is on USB, which is where an Arduino would be.
  usb: USB
  not-usb: not on USB
  seen: "On this computer:"
  usual: "The usual reasons why a panel has no port, or cannot use it:"
  next: "Try it: trainer panel monitor --port {port}"
  no-hardware: "To try a panel with no hardware: trainer panel screen three-switches"
seen:
  barred: You are not allowed to use this port.
  dialout: You are not allowed to use this port. Run "sudo usermod -aG {group} {user}", then log out and in again.
  log-in:
    dialout: "{user} has joined the group {group}, but must log out and in again before that counts."
  program: The program {program} (process {id}) is using this port. Close it first.
  brltty: The braille program brltty is running, and may take an Arduino's port. Unless you use a braille display, remove it.
  driver-linux: "{board} is plugged in, but has been given no port. Its driver is missing, or a program has taken it."
usual:
  cable: The cable only charges, or is not pushed home. Try another cable, and another USB socket.
  driver-linux: The driver is missing. Plug the board in again, and see what "sudo dmesg" says.
  driver-windows: The driver is missing. Many copies of the Arduino need the CH340 driver. Look in Device Manager for a device with a warning sign.
  driver-mac: The driver is missing, or the accessory has not been allowed to connect. Many copies of the Arduino need the CH340 driver.
  dialout: You are not in the group that may use the ports. Run "sudo usermod -aG dialout $USER", then log out and in again.
  brltty: The braille program brltty takes the port of many Arduino copies. Unless you use a braille display, remove it.
  program: Another program has the port open, such as JMRI or the Arduino IDE. Close it.
found:
  none: Node {node} is answering. All its inputs are open.
  some: "Node {node} is answering. Inputs that are closed: {bits}."
monitor: Move a lever or press a button. Ctrl+C ends.
copy: The earlier {file} has been kept as {copy}.
sketch: Wrote {file}. Open it in the Arduino IDE, and press Upload.
test:
  no-file: With no panel file, outputs rest at 0. If a bell or a coil is then on, press Ctrl+C and switch off its supply.
  named: "node {node} output {bit}  {name}"
  bare: node {node} output {bit}
  done: "Outputs tried: {count}. All are off again."
  missed: "Outputs tried: {count} of {all}. The rest are on a node that does not answer."
learn:
  rest: |-

    Move what is asked for, and put it back. Or type one of these, and Enter:
      (nothing) skip   b back   d done with this part   q stop for now

    First put every lever at rest: signals at stop, points normal, routes unlocked.
    Then press Enter.
  lever: "\n{number}/{count}  {name}: move it to \"{position}\"."
  lever-or-crank: "\n{number}/{count}  {name}: move it to \"{position}\", or \"{crank}\" if it is a crank."
  crank: "  If {name} is a crank, turn it to \"{position}\". If not, press Enter."
  crank-unlike: "  A crank's contacts must be on one node, and both close or both open. It is kept as a lever."
  one-handle: "  Are {first} and {second} the two ways of one handle? Type y, or press Enter for no."
  put-back: "  Now put it back."
  move-or-skip: "  Move it on the panel, or type: Enter to skip, b back, d done, q stop."
  again: "  The panel is back. Put the lever at rest, and move it again."
  taken: "  That is {name} (node {node}, input {bit}), which is already known."
  several: "  Several inputs changed: {bits}. Try again, and move only one thing."
  input: "  ✓ {name}: node {node}, input {bits}"
  input-inverted: "  ✓ {name}: node {node}, input {bits}, inverted (it is closed at rest)"
  button: "\nPress a button or turn a key on the panel. Press Enter if there are no more."
  command: |2-
      What does it do? Type a number or any command, or ? for the list.
      For a key, give two with a comma between: for turning it, and for turning it back.
  line: "  Is it only for the trains of one line? Type its number, or press Enter for all."
  outputs: |-

    Now the lamps and bells. Each output will blink in turn, and the others rest at 0.
    Some relay modules are on at 0. If one works a bell or a coil, switch off its supply first.
    Press Enter to begin, or type d if there are none.
  output-keys: |-

    Answer with a number from the list, or with some words of a name. Or type:
      (nothing) nothing there   r blink again   i it is on, and blinks off
      ? the list   b back   d done   q stop for now
  output: "\nNode {node}, output {bit} is blinking. What is it?"
  output-inverted: "\nNode {node}, output {bit} is blinking, now inverted. What is it?"
  learnt: "  ✓ {name}"
  which: "  Which one? Type its number."
  no-such: '  "{answer}" is not in the list. Type a number from 1 to {most}, or ? to see the list.'
  nothing: "\nNothing was learnt, so no file has been written."
  written: "\n{file} is saved. Inputs: {inputs}. Outputs: {outputs}. To play:\n  {line}"
  resume: To go on later, give the same command with --resume.
screen:
  title: Panel
  link: {waiting: waiting for the game, up: connected, pulled: cable pulled out}
  type: "Type this in a second terminal, as one line:"
  type-target: "Type this in a second terminal, with your lesson or network for TARGET:"
  copied: "Copied, if your terminal allows it. If not, hold Shift and select it:"
  keys: {choose: choose, move: move, work: work, copy: Copy, pull: Unplug, plug: Plug in, quit: Quit}
  space: Space
  input: node {node}, input {bits}
  lamp: {"on": lit, "off": dark}
  field: {"on": white, "off": red}
  lock: {"on": "on", "off": "off"}
  bell: {"on": ringing, "off": silent}
  buzzer: {"on": buzzing, "off": silent}
  held: ▼ held
  free: ▽ free
