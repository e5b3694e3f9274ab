# The smallest panel: three switches and three lamps, enough to let train 101 into Berga.
#   trainer play 01-signalman --panel three-switches --panel-port COM3
format: 1
seat: Berga/signalman
network: 01-signalman

ports:
  - nodes:
      - {address: 0, kind: smini}

inputs:
  - {bit: 0, lever: route a2}
  - {bit: 1, lever: route d2}
  - {bit: 2, lever: signal A}

outputs:
  - {bit: 0, repeater: signal A}
  - {bit: 1, field: signal A}
  - {bit: 2, lamp: out of step, flashing: yes}
