# The block post at Ormkärr. It fits an Arduino Uno: 10 inputs and 8 outputs.
#   trainer play 08-block-post --panel block-post --panel-port COM3
format: 1
seat: Ormkärr/post-keeper
network: 08-block-post
first-bit: 0

ports:
  - baud: 19200
    stop-bits: 2
    nodes:
      - {address: 0, kind: smini}

inputs:
  - {bit: 0, lever: signal A}
  - {bit: 1, lever: signal B}
  - {bit: 2, button: look line}
  - {bit: 3, button: watch}
  - {bit: 4, button: in, line: Sandvad}
  - {bit: 5, button: in, line: Högsäter}
  - {bit: 6, button: ut, line: Sandvad}
  - {bit: 7, button: ut, line: Högsäter}
  - {bit: 8, button: klart}
  - {bit: 9, button: nej}

outputs:
  - {bit: 0, repeater: signal A}
  - {bit: 1, repeater: signal B}
  - {bit: 2, lamp: train from Sandvad}
  - {bit: 3, lamp: train from Högsäter}
  - {bit: 4, bell: telegraph}
  - {bit: 5, bell: alarm}
  - {bit: 6, lamp: out of step, flashing: yes}
  - {bit: 7, buzzer: out of step}
