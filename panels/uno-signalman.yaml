# The signalman's frame at Berga, small enough for one Arduino Uno: 12 inputs and 6 outputs.
#   trainer play 01-signalman --panel uno-signalman --panel-port COM3
format: 1
seat: Berga/signalman
network: 01-signalman
first-bit: 0

ports:
  - baud: 19200
    stop-bits: 2
    nodes:
      - {address: 0, kind: smini}

inputs:
  - {bit: 0, lever: signal A}
  - {bit: 1, lever: signal B}
  - {bit: 2, lever: points 1}
  - {bit: 3, lever: points 2}
  - {bits: [4, 5], crank: [route a1, route a2]}
  - {bits: [6, 7], crank: [route b1, route b2]}
  - {bits: [8, 9], crank: [route c1, route c2]}
  - {bits: [10, 11], crank: [route d1, route d2]}

outputs:
  - {bit: 0, repeater: signal A}
  - {bit: 1, repeater: signal B}
  - {bit: 2, field: signal A}
  - {bit: 3, field: signal B}
  - {bit: 4, lamp: out of step, flashing: yes}
  - {bit: 5, buzzer: out of step}
