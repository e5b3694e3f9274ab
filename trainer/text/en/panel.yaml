name:
  thing: "{thing:thing}"
  routes: Route lever {first}/{second}
  button: Button "{command}"
  key: Key "{command}"
gear:
  bridge-lock: Bridge lock
  bridge-supports: Bridge supports
  bridge-span: Bridge span
  barriers: Barriers
  siding-key: Siding key
position:
  middle: middle
  wings: {"0": stop, "1": one wing, "2": two wings}
  signal: {rest: stop, over: clear}
  points: {rest: normal, over: reverse}
  derailer: {rest: normal, over: reverse}
  route: {rest: unlocked, over: locked}
  bridge-lock: {rest: locked, over: unlocked}
  bridge-supports: {rest: raised, over: lowered}
  bridge-span: {rest: shut, over: open}
  barriers: {rest: up, over: down}
  siding-key: {rest: in the frame, over: taken out}
  button: {rest: released, over: pressed}
  key: {rest: turned back, over: turned}
kind:
  lamp: "Lamp: {what}"
  field: "Block field: {what}"
  repeater: "Repeater: {what}"
  lock: "Lever lock: {what}"
  bell: "Bell: {what}"
  buzzer: "Buzzer: {what}"
lamp:
  stop: "{thing:thing} at stop"
  clear: "{thing:thing} clear"
  one-wing: "{thing:thing} with one wing"
  two-wings: "{thing:thing} with two wings"
  three-wings: "{thing:thing} with three wings"
  normal: "{thing:thing} normal"
  reverse: "{thing:thing} reverse"
  locked: "{thing:thing} locked"
  ordered: "{thing:thing} ordered"
  occupied: "{thing:thing} occupied"
  bridge-locked: Bridge locked
  bridge-moving: Bridge moving
  bridge-open: Bridge open
  vessel-waiting: A vessel is waiting
  vessel-passing: A vessel is passing
  barriers-up: Barriers up
  barriers-down: Barriers down
  road-bell-ringing: The road bell is ringing
  siding-key-out: Siding key out of the frame
  train-from: Train coming from {place}
  kan-from: '"Kan" to be answered, from the {place} side'
  klart-from: '"Klart" received, from the {place} side'
  leave-from: Leave to open, from the {place} side
  leave-asked-from: Leave to open is asked, from the {place} side
  fault: A fault is known
  out-of-step: A lever is out of step
  on-duty: The panel's seat is being played
block:
  to: Line to {place}
  from: Line from {place}
bell:
  telegraph: Telegraph
  telephone: Telephone
  release: Release
  alarm: Alarm
problem:
  no-panel: 'There is no panel file "{name}". Check the path, or take one of the shipped panels: {names}.'
  notepad: 'There is no file "{name}", but there is "{name}.txt". Notepad adds that ending, and Windows may hide it. Save the file again, with "All files" as its type.'
  nothing: 'the panel has no "inputs" and no "outputs". Add at least one.'
  empty-list: '"{key}" must have at least one item.'
  most-ports: a panel can have {most} ports at most.
  port-twice: '"{name}" is given as a port twice. List all its nodes under one port.'
  too-many-ports: --panel-port is given {given} times, but the panel file has only {count} under "ports".
  port-alone: --panel-port needs --panel, to say which panel is on that port.
  needs-screen: "--panel needs the screen, so it cannot be used with {option}."
  address-twice: two nodes on this port have address {address}.
  not-for-node: 'a node of kind {kind} has no "{key}". Remove it, or change "kind".'
  node: "{flaw}"
  not-for: '"{key}" cannot be used with "{kind}".'
  one-kind: "this needs exactly one of: {names}."
  one-thing: '"{key}" takes one name, not a list.'
  one-command: a key or a button gives one command at a time. Remove the ";".
  key: 'a key takes two commands, for turning it and for turning it back, as in "key: [release a1, free a1]". For one command, use "button". The siding key is "lever: siding key".'
  crank: 'a crank takes one signal, as in "crank: signal A", or two routes, as in "crank: [route a1, route a2]".'
  crank-routes: "{first:thing} and {second:thing} can be locked at the same time, so they cannot share a crank."
  one-wing: '{thing:thing} has only one wing, so it has no use for a crank. Use "lever".'
  want-bit: 'this needs the number of one bit, as in "bit: 4".'
  pin: '"{name}" is a pin, and this needs the number of a bit. Take the next free one, and "trainer panel sketch" will tell you its pin.'
  want-bits: 'a crank needs two bits, one for each way, as in "bits: [4, 5]".'
  bit-and-bits: 'give "bit" or "bits", not both.'
  bit-twice: bit {bit} is already used on line {first}.
  outside-inputs: node {address} has no input bit {bit}. Its inputs are {low} to {high}.
  outside-outputs: node {address} has no output bit {bit}. Its outputs are {low} to {high}.
  no-inputs: node {address} has no inputs.
  no-outputs: node {address} has no outputs.
  no-node: "there is no node {address}. Choose from: {names}."
  which-node: 'there are several nodes. Add "node" with one of: {names}.'
  which-port: 'several ports have a node {address}. Add "port: 1" for the first of them in the file, and so on.'
  lever-twice: "{name} already has a lever on line {first}."
  two-levers: "{name} has two levers."
  no-lever: '{seat} has no lever "{name}". {hint}'
  cannot-work: "{name} cannot be worked by {seat}."
  not-this-command: '{seat} cannot give the command "{name}".'
  cannot-know: '{seat} cannot have "{kind}: {name}". {hint}'
  none-of-kind: '{seat} has nothing that a "{kind}" could show.'
  other-game: "This game has no {seat}. The panel is built for that seat in {game}. Play that, or take another panel."
  other-hosted-game: "The panel {file} is built for {seat}, and the host's game has no such seat. Take another panel, or join without --panel."
  other-seat: "The panel is built for {seat}, but this game is played as {seats}. Start it with --seat {seat}, or take another panel."
fine: "{file}: a panel for {seat}, with {inputs} inputs and {outputs} outputs. It fits {game}."
fine-alone: '{file}: a panel for {seat}, with {inputs} inputs and {outputs} outputs. Its names are not checked: add "network", or name a lesson or a network before it.'
link:
  title: Panel
  up: connected
  waiting: connecting
  silent: no answer
  down: not connected
  no-port: No port is given. Add --panel-port PORT; "trainer panel ports" lists them.
state:
  misfit: "Not in use. {cause}"
  no-seat: This game has no {seat}.
  away: "At rest, since it belongs to {seat}."
  cut-off: At rest until the host answers.
  out-of-step: "Out of step:"
  put: "{name} → {position}"
  contacts: "{name}: both contacts closed"
  no-train: '"{command}" has no train to act on.'
  which-train: '"{command}" could be for any of {trains}. Type it with the number.'
  not-taken: '"{command}" was not given.'
