# The forms and the lobby of a game that is played together.
form:
  title: "Host a game: {title}"
  keys: Tab or ↑ ↓ move · Enter choose · Esc back
  host: Open the lobby
  join: Join
  cancel: Cancel (Esc)
  busy: Connecting …
  bad-number: "{label}: write a whole number from {least} to {most}."
  name: {label: Your name, host: Host, about: What the others see you as., missing: "Write your name, so that the others know who you are."}
  address: {label: Address, about: "Such as 192.168.1.20:1912.", missing: Write the address that the host's lobby shows.}
  code: {label: Code, about: "Join code or instructor's code.", missing: Write the code that the host's lobby shows.}
  speed: {label: Speed, about: 1 is real time. It can be changed later.}
  port:
    label: Port
    about: Leave it as it is, unless it is in use.
    busy: That port is already in use, perhaps by another game on this computer. Close that, or write another port.
  faults: {label: Faults, about: They fall anywhere on the line.}
  duties: {label: Duties, core: Core (colleagues see to the rest), full: Full rulebook}
  reach:
    label: Who may join
    here: Only this computer
    network: Others on my network
    here-about: Others join from more windows on this computer.
    network-about: The lobby shows the address and the code to give them. If the computer asks whether to let the program through its firewall, say yes.
  web: {label: Browsers, "no": "No", "yes": "Yes, people may join from a browser too"}

lobby:
  title: Lobby
  address: Address
  code: Join code
  only-here: Only this computer can join.
  seats: Seats along the line
  starred-seats: Seats (★ in the lesson)
  keys: ↑ ↓ · Enter choose · Tab move on
  briefing: Briefing
  chat: Chat
  write: Write here (F9)
  clock: The game
  here: "Here ({count}):"
  seat-first: Take a seat first. Choose one in the list.
  not-to-be-had: That seat cannot be taken, and whoever has a seat cannot watch another.
  running: The clock is running, and your seat is still yours to work.
  wanted: Something needs doing in your seat. Go on duty (F7).
  instructors-code: "The instructor's code is {code}\n\nWhoever joins with it sees everything and steers the game, so give it to the instructor alone."
level:
  guided: "Guided shows each step and its reason, but the clock does not wait for you."
  practice: Practice tells you of each mistake as it happens, with hints when you ask.
  exam: Exam is silent until the debrief.
button:
  duty: Go on duty (F7)
  watch: Watch (F7)
  instruct: Instructor's desk (F7)
  debrief: Debrief (F7)
  people: Who is here
  quit: Leave (Ctrl+Q)
  start: Start (F6)
  pause: Pause (F6)
  resume: Go on (F6)
  code: Instructor's code
  end: End the game
seat: {free: free, computer: computer only, kept: "kept for {name}", watched: you watch}
person: {host: host, instructor: instructor, watching: watching, away: away, no-seat: no seat}
act:
  take: Take this seat
  change: Change to this seat
  add: Take this seat as well
  duty: Go on duty here
  leave: Leave this seat to the computer
  watch: Watch this seat
  unwatch: Stop watching
  free: Free the seat
  remove: "Remove {name} from the game …"
remove:
  title: "Remove {name}?"
  text: "{name} is sent away, and the code is changed. Those who are already here stay."
  "yes": Remove
end:
  title: End the game for everyone?
  text: Each is scored on the duties so far, and the debrief begins.
  "yes": End it
leave:
  title: Leave the game?
  player: The others play on, and computer staff take over any seat of yours. You can join again with the code.
  over: The game is over.
  host-title: Close the game for everyone?
  host: You are the host, so the game stops for the others too, and they are told. It is saved, and can be taken up again under Play together.
  host-over: The game is over and saved. The others can read the debrief to its end.
  unsaved: "You are the host, so the game stops for the others too. It could not be saved, and the last of it will be lost. {cause}"
