# What is wrong with a file or a command line, and how to mend it.
at: "{file}:{line}: {problem}"
did-you-mean: 'Did you mean "{name}"?'
did-you-mean-one-of: 'Did you mean {names} or "{name}"?'
quoted: '"{name}"'
choose-from: "Choose from: {names}."
no-choices: There is none here.

unreadable: "{file}: cannot be read ({cause}). Check the path."
unwritable: "{file}: cannot be written ({cause}). Choose another path."
unwritable-kept: "{file}: cannot be written ({cause}). What it held before is still whole."
unwritable-folder: "{file}: cannot be written ({cause}). Make room or allow writing there, or name another folder in TAGVAG_SAVES."
crash: "The trainer has stopped because of an error of its own ({cause})."
crash-log: "The details are in {file}. Please send that file with a report of what you were doing."
no-room: The output cannot be written, since its disk is full.
same-file: "{file}: is named for two things, and one would be written over the other. Give each its own file."
no-alternatives: '"one-of" needs at least one alternative.'
not-in-crew: 'a note is "to" {name}, which is neither the lesson''s seat nor in its "crew".'
not-a-save: "{file}: is not a saved game of Tågväg's, and is left as it is."
empty-save: "{file}: is empty, so it holds no saved game."
damaged-save: "{file}: this save is damaged (at byte {at}) and cannot be opened. It is left as it is."
cut-save: "{file}: this save is damaged (its end is missing) and cannot be opened. It is left as it is."
unsound-save: "{file}: this save is damaged (its contents do not fit together) and cannot be opened. It is left as it is."
newer-save: "{file}: was saved by a newer Tågväg, in format {found}, and this version reads up to format {known}. It is left as it is. Upgrade to open it."
save-too-big: "{file}: is larger than {limit} MB, the limit for a save."
not-over-this: "{file}: is another kind of file, so it is left as it is. Choose another name."
save-elsewhere: Save under another name.
no-save: 'There is no save "{name}", neither as a file nor in {folder}.'
fixed-by-save: "A saved game keeps its own {key} ({value}). Leave that option out."
want-folder: "{option} needs a folder when there are several targets, and {file} is not one. Make it first."
nothing-to-check: "{file}: holds no lesson, network, panel file or save. Name a script by itself, after its lesson or network."
empty-folder: "{file}: holds no lesson, network or save."
no-script-for: '{file}: holds no script for "{name}".'
save-name: A save's name needs a letter or a digit.
trainee-name: A trainee's name needs a letter or a digit, and at most {limit} characters.
damaged-progress: "{file}: this record of progress is damaged ({cause}). It is left as it is, and nothing is added to it."
newer-progress: "{file}: was written by a newer Tågväg, in format {found}, and this version reads up to format {known}. It is left as it is, and nothing is added to it."
too-big: "{file}: is over the limit of 10 MB. Is it the right file?"
not-text: "{file}: is not a text file. Save it as plain text, in UTF-8."
empty: the file is empty. Is it the right one, and was it saved?
two-documents: a second document starts here. Remove the "---", or split the file.
mixed-encoding: this line holds a character that is not UTF-8, as the rest of the file is. Type the line again, and save as UTF-8.
control-character: there is a control character in this line. Remove it.
yaml: "this is not valid YAML ({cause}). Check the indentation, that no comma is missing inside brackets, and that brackets and quotes are closed."
yaml-tab: "this is not valid YAML ({cause}). Indent with spaces, not tabs."
too-deep: lists and mappings are nested deeper than the limit of {limit}.
too-long: there are more items here than the limit of {limit}.
accents: a letter in this line has more accents than the limit of {limit}. Is it the right file?
aliases: aliases expand to more than the limit of 10 MB.
no-anchor: 'the alias "*{name}" has no "&{name}" before it.'
newer: this file has format {found}, but this version reads up to format {known}. Upgrade Tågväg.

want-mapping: "expected keys with values here, such as: {names}."
want-list: '"{key}" must be a list, with "- " before each item.'
want-value: '"{key}" must be a single value, not a list or a mapping.'
want-number: '"{key}" must be a number, such as 4.1, not "{value}".'
want-whole: '"{key}" must be a whole number, not "{value}".'
thousands: '"{key}" is {value}, which may mean {small} or {large}. Write one of these.'
want-time: '"{key}" must be a time, such as 09:50, not "{value}".'
want-duration: '"{key}" must be a length of time, such as 90s or 5m, not "{value}".'
want-flag: '"{key}" must be yes or no, not "{value}".'
want-choice: '"{key}" cannot be "{value}". {hint}'
out-of-range: '"{key}" is {value}, but must be from {low} to {high}.'
unknown-key: '"{name}" is not a key here. {hint}'
decimal-comma: "inside braces a comma separates keys. Write a decimal point, or a comma with no space beside it: 4.1 or 4,1."
repeated-key: '"{name}" is given twice, first on line {first}. Remove one.'
missing-key: '"{name}" is missing here. Add it.'
too-many: '"{key}" has more than the limit of {limit}.'
bad-name: '"{name}" holds one of ; # @ |, which have other uses. Leave that out.'
name-length: '"{name}" will not do as a name. Give it a letter or a digit, and at most {limit} characters.'
reserved-name: '"{name}" is what a part of a station is called. Begin the name with a capital, or choose another.'
missing-space: '"{name}" needs a space after its first colon, as in "dep: 09:50".'
many-problems: "{file}: reading stopped after {limit} problems. Mend these, and check again."

two-stations: a line needs at least two stations. Add another under "places".
wrong-kind: '"{key}" does not apply to a {kind}. Remove it, or change "kind".'
place-twice: '"{name}" is already a place, on line {first}. Give it another name.'
no-junction: '"{name}" is not a station given before this branch. {hint}'
end-not-station: 'the line ends at "{name}", which is not a station. Make it one, or add a station beyond it.'
km-order: '"{name}" does not lie beyond "{previous}". List places in order of their km.'
joined-twice: '"{name}" and "{other}" are joined by two lines with no station between. Add a station on one.'
too-close: '"{name}" and "{other}" overlap. Put them at least {need:.2f} km apart.'
too-many-lines: 'more than {limit} lines meet at "{name}". Move a branch to another station.'
track-names: '"tracks" must be a count, or 1 to {limit} different names, each of up to {longest} letters and digits.'
short-loop: 'a train of {length} m comes to "{name}". Make "loop" at least {need}, or leave it out.'
release-needs-frame: '"{key}" needs an interlocking frame. Remove it, or set "frame" to crank or lever.'
block-needs-double: 'line block is only for double track. Add "double: yes", or remove "line-block".'
double-needs-frame: '"{name}" is on double track, so it needs an interlocking frame. Set "frame" to crank or lever, or leave it out.'
double-tracks: '"{name}" is on double track, so its last two tracks are the main tracks. Give it at least two, and leave "main" out.'
double-junction: 'a branch cannot leave "{name}" at the same end as a double line. Move it to an end with single track.'
double-points: "points at an end with double track are planned for you, and cannot be changed. Remove this entry."
outer-points-need-double: '"outer-points" needs double track at that end of the station. Name the other end, or remove it.'
siding-on-double: '"{name}" is a siding on double track, which cannot be planned. Move it to single track, or make it a station.'
exit-signal-only: '"{key}" is only for an exit signal here, and {name} is not one. Other signals are placed by the place''s own "signals" key.'
idle-pointsman: there are more pointsmen than ends with points ({ends}). Remove one.
lock-against-route: "route {name} could never be used with points {points} locked that way. Change or remove it."
limit-too-short: '"{key}" leaves no time for correct working. Make it at least {least}s.'
no-rule: '"{name}" is not a rule. {hint}'

no-trains: there are no trains. Add at least one.
train-twice: train {name} is already given on line {first}. Give it another number.
two-calls: train {train} needs at least two calls, where it starts and where it ends.
no-place: 'train {train} calls at "{name}", which is not a place. {hint}'
stop-on-line: 'train {train} cannot stop, start or end at "{name}" in this way. It starts and ends at stations, and may also stop at halts and sidings. Elsewhere use "pass".'
pass-at-end: 'train {train} cannot pass "{name}", where it starts or ends. Use "dep" or "arr".'
same-place: 'train {train} calls at "{name}" twice in a row. Make it one call, with "arr" and "dep".'
no-track: '"{name}" has no track {track}. {hint}'
call-times: 'train {train} needs "arr" and "dep", one of them, "pass" alone or "request" alone at "{name}".'
time-backwards: train {train} goes back in time, to {value} after {previous}. Correct one of them.
turn-needs-stop: 'train {train} must turn at "{name}". Give it a call there, with "arr" and "dep".'
turn-on-line: 'train {train} turns back at "{name}" without a stop. Let it turn at a station, or stop and turn at a siding.'
turn-at-siding: 'train {train} can turn at "{name}" only if it comes there on single track, straight from a station, with no block post, bridge or signal post between. Let it turn at a station.'
work-at-station: 'train {train} cannot have "{key}" at "{name}". Water and banking need a station, and shunting a station or a siding.'
work-needs-stop: 'train {train} has no fixed stop at "{name}", so "{key}" cannot apply. Give it "arr" and "dep", or remove "{key}".'
banked-at-end: 'train {train} ends at "{name}", so it cannot be banked from there. Put "banked" at the station where the climb begins.'
no-crane: 'a train takes water at "{name}", which has no crane. Remove "crane: no", or the train''s "water".'
long-way: train {train} comes to more places than the limit of {limit}. Split it into several trains.
one-wing: "warning: route {name} at {place} leads to a side track with one wing, so a train may take the points too fast. Give it two, or lower the speed to 60."
loose-points: "warning: route {name} needs points {points} but does not lock them, and computer staff may never use it. Add them to its locks."
too-fast: "warning: train {train} is given {booked} min to reach {name}, but needs at least {need}. Check its times and the km."
small-hours: "warning: train {train} starts at {time:clock}, at the very beginning of the day and long before the others. If it is meant to follow them, after midnight, write {later}."
waits: "warning: train {train} cannot leave {name} on time, for other trains in its way. It will wait until about {time:clock}."
other-track: "warning: the track booked for train {train} at {name} is taken at {time:clock}. It will use track {track}."

seat-place: 'The seat "{seat}" is at "{name}", which is not a place. A seat is PLACE/ROLE. {hint}'
seat-role: 'There is no "{name}" at {place}. The seats there are: {seats}.'

no-file: 'There is no file "{name}". {hint}'
check-path: Check the path.
no-target: '"{name}" is not a lesson, a drill, a network, a save or a file. {hint}'
try-list: '"trainer list" shows the lessons and networks, and "trainer rules" the drills.'
no-such-rule: '"{name}" is not a rule. {hint}'
try-rules: '"trainer rules" lists them.'
no-example: '{name} has no "{example}" example. Drills have "keeps" and "breaks"; "trainer rules" lists them.'
one-player: Choose one of a script, auto and an example, not several.
no-terminal: This needs a terminal. To run with no screen, use "trainer run".

no-command: '"{name}" is not a command. {hint}'
not-your-command: 'the {role:role} at {place} has no use for "{name}". {hint}'
try-help: The help (F1) lists this seat's commands.
missing-argument: 'something is missing. Use: {usage}. {hint}'
bad-argument: '"{name}" does not fit here. Use: {usage}. {hint}'
none-here: 'there is no "{name}" at {place}.'
long-command: a command may be at most {limit} characters long.
no-event: '"{name}" is not an event. {hint}'
no-such-place: '"{name}" is not a place. {hint}'
no-such-train: 'there is no train {name}. {hint}'

ends-before-start: the lesson would end before it starts. Change "start" or "end".
at-or-when: give "at" or "when", not both.
beside-one-of: '"{key}" cannot stand beside "one-of". Put it in each of the alternatives.'
cue-does-nothing: this event does nothing. Add "say", "fault", "do" or "idle".
fault-place: 'a fault of kind "{kind}" cannot be set on {name}. Choose another "place" or kind.'
fault-lacks: 'a fault of kind "{kind}" cannot be set on {name}, since it needs {needs}. {where}'
fault-unfit: 'a fault of kind "{kind}" cannot be set on {name}. {where}'
fault-elsewhere: 'Choose another kind, or one of these as "place": {names}.'
fault-nowhere: No place in this network can have it.
fault-needs:
  distant: 'a signal with a distant signal'
  through: '"through-signals: yes"'
  shunting-signal: '"shunting-signal: yes" and two tracks'
  road: 'a level crossing'
  siding: 'a siding'
  crane: 'a water crane'
  bridge: 'a movable bridge'
  night: 'a main signal, and "night" in the network'
  signal: 'a main signal'
  frame: 'a crank or lever frame'
  central: 'points that are worked and locked from the frame'
  hand: 'points that are thrown by hand'
  signalman: 'a signalman'
  line-block: 'a station with "line-block: yes"'
  double: 'a station on double track'
bad-time: '"{value}" is not a time. Write it as 09:50.'
time-for-event: '"{name}" is a time, not an event. Use "at {name}".'
no-such-word: 'nothing at {place} is called "{name}", so this event could never happen. {hint}'
until-before-start: "--until {until:clock} is before the run starts, at {start:clock}. Give a later time."
no-folder: "{file}: cannot be written. Name a file in a folder that exists."
would-overwrite: "{file}: is not an earlier recording, so it is left as it is. Record to another name, or play it with --script."
comma-in-text: 'inside braces a comma ends the value. Put the text of "{key}" in quotes.'
never-starts: 'the lesson never starts, for "{event}" does not happen. Name another event, or a time.'
