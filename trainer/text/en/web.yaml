not-installed: >-
  Joining from a browser needs the web extra, which is not installed. In the trainer's folder, start the host with
  "python3 run.py host TARGET --web", which installs it. If you installed the trainer with pip, run pip install ".[web]"
  in that folder.
port-busy: Port {port} is already in use, so the page cannot have it. Choose another with --web-port.
page:
  language: In English
  code: Join code
  about-code: The host has it. The instructor gives the instructor's code.
  name: Your name
  about-name: The others see it. If you have been here before, the same name brings you back to your seats.
  join: Join the game
  starting: Lighting the lamps…
  lost: The link to the host has gone. Trying again… Your seats are kept for you.
  needs-script: The game needs JavaScript. Allow it for this page.
  again: Join again
  anew: Another code or name
end:
  left: You have left the game.
  closed: The host has closed the game.
  replaced: You have opened the game in another window, and it goes on there.
  full: The host has no room for another browser. It takes {limit} at a time. Try again when someone has left, or join
    with the trainer itself.
  failed: Something went wrong with your screen on the host's computer. Your seats are kept for you.
  flood: This page has sent too much at once, and the host has closed the link.
  malformed: The host could not read a message from this page, and has closed the link.
refusal:
  code: This needs the join code.
  origin: Only the game's own page may ask for this.
  name: The game does not answer to this name. Use the address that the host's screen shows.
  large: That is too long for a code and a name.
  nothing: There is nothing here.
