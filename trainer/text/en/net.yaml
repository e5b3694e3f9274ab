hosting: 'Hosting at {address}. Join code: {code}. Instructor''s code: {instructor}.'
page: 'In a browser: {address}'
taken-up: The game is taken up at {time:clock}, from {file}.
needs-headless: '{option} is for a host with no screen. Add --headless.'
not-headless: A host with no screen cannot have {option}. Join it from another window.
needs-program: --json is for a seat with no screen. Add --script or --auto.
port-busy: Port {port} is already in use, perhaps by another host. Stop that, or choose another with --port.
cannot-listen: Cannot listen at {listen}, port {port} ({cause}). It must be an address of this computer.
key-alone: --key needs the certificate that it belongs to. Add --cert.
bad-certificate: The certificate {cert} and the key {key} cannot be used ({cause}). They must be PEM files that belong
  together, with no password.
bad-trust: '{cert} cannot be used as a certificate ({cause}).'
untrusted: The host at {address} uses TLS, with a certificate that is not trusted ({cause}). Ask the host for its certificate
  file, and give it with --cert.
bad-code: A code needs from 1 to {limit} letters or digits.
same-codes: The instructor's code must differ from the join code.
bad-address: '"{address}" is not an address. Write it as HOST:PORT, such as 192.168.1.20:1912.'
no-host: No host answers at {address}. Check the address, and that the host lets other computers join.
no-game: Something answers at {address}, but not as a Tågväg host. Check the port, and whether the host uses TLS.
silent: The host does not answer.
lost: The link to the host went, and has not come back.
nonsense: The host has sent something that this version cannot read.
another-game: The host has begun another game, or someone has joined in your name. Join anew.
as-told: The host has said no.
version: The host speaks version {ours} of the protocol, and this program version {theirs}. Upgrade the older of the two.
release: The host runs another version of Tågväg than this program. Install the same version on both computers.
wrong-code: That is not the code of this game. Ask the host for it.
many-guesses: Too many wrong codes have come from this computer. Wait a little, and try again.
full: The game is full. It takes {limit} people.
malformed: The host could not read a message from this program, and has closed the link.
flood: This program has sent more than {limit} messages a second, and the host has closed the link.
removed: You have been removed from this game.
replaced: You have joined again from somewhere else, so this link is closed.
closed: The host has closed the game.
seat-taken: '{seat} is taken by {name}. Choose another seat.'
seat-not-core: '{seat} has no core duties, and this game has no others. Choose another seat.'
seat-lost: '{seat} is no longer yours.'
not-your-seat: '{seat} is not your seat.'
watch-seated: Leave your seats first. Whoever plays may see only what his own seat does.
not-allowed: That is not yours to do.
long-queue: No more than {limit} commands can wait. “halt” drops them.
too-much: That is more than the game can take from one person in so short a time. Let the clock run a little.
no-such-fault: That fault cannot be set there in this game.
train-done: Train {train} has finished its run.
until-elsewhere: Line {line} waits for something at another place ({text}), and a seat in a hosted game hears only its
  own.
freed: '{by} has given {seat} back to computer staff. It was {name}''s.'
has-removed: '{by} has removed {name}, and the code has been changed. Ask for the new one if you must join again.'
rewound: '{by} has taken the game back to {time:clock}.'
away:
  quiet: You were away until {until:clock}. A colleague kept your seat, and had nothing to do.
  busy: 'You were away from {since:clock} to {until:clock}, and a colleague did this: {latest}'
  long: 'You were away from {since:clock} to {until:clock}. A colleague did {count} things, and last of all: {latest}'
