# A crank frame for the signalman at Berga, with lever locks, on one SMINI. Bits are counted as in JMRI.
#   trainer play short-line --panel station --panel-port COM3
format: 1
seat: Berga/signalman
network: short-line
first-bit: 1

ports:
  - baud: 19200
    stop-bits: 2
    nodes:
      - {address: 0, kind: smini}

inputs:
  - {bits: [1, 2], crank: signal A}
  - {bits: [3, 4], crank: signal B}
  - {bit: 5, lever: points 1}
  - {bits: [6, 7], crank: [route a1, route a2]}
  - {bits: [8, 9], crank: [route b1, route b2]}
  - {bits: [10, 11], crank: [route c1, route c2]}
  - {bits: [12, 13], crank: [route d1, route d2]}
  - {bit: 14, lever: siding key}
  - {bit: 15, button: query}

outputs:
  - {bit: 1, lamp: signal A stop}
  - {bit: 2, lamp: signal A one wing}
  - {bit: 3, lamp: signal A two wings}
  - {bit: 4, lamp: signal B stop}
  - {bit: 5, lamp: signal B one wing}
  - {bit: 6, lamp: signal B two wings}
  - {bit: 7, lamp: points 1 normal}
  - {bit: 8, lamp: points 1 reverse}
  - {bit: 9, field: route a1}
  - {bit: 10, field: route a2}
  - {bit: 11, field: route b1}
  - {bit: 12, field: route b2}
  - {bit: 13, lamp: track 1 occupied}
  - {bit: 14, lamp: track 2 occupied}
  - {bit: 17, lock: signal A}
  - {bit: 18, lock: signal B}
  - {bit: 19, lock: points 1}
  - {bit: 20, lock: route a1}
  - {bit: 21, lock: route b1}
  - {bit: 22, lock: route c1}
  - {bit: 23, lock: route d1}
  - {bit: 24, lock: siding key}
  - {bit: 25, lamp: out of step, flashing: yes}
  - {bit: 26, buzzer: out of step}
  - {bit: 27, bell: release}
  - {bit: 28, bell: telephone}
  - {bit: 29, bell: alarm}
