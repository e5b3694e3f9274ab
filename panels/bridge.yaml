# The swing bridge at Strömsbron, on a cpNode with two bytes in and two out.
#   trainer play 09-bridge --panel bridge --panel-port COM3
format: 1
seat: Strömsbron/bridge-keeper
network: 09-bridge
first-bit: 0

ports:
  - baud: 19200
    stop-bits: 2
    nodes:
      - {address: 0, kind: cpnode, input-bytes: 2, output-bytes: 2}

inputs:
  - {bit: 0, lever: signal A}
  - {bit: 1, lever: signal B}
  - {bit: 2, lever: bridge lock}
  - {bit: 3, lever: bridge supports}
  - {bit: 4, lever: bridge span}
  - {bit: 5, button: ask}
  - {bit: 6, button: wave}
  - {bit: 7, button: look bridge}
  - {bit: 8, button: mend bridge}
  - {bit: 9, button: report bridge}
  - {bit: 10, button: watch}
  - {bit: 11, button: show 50}

outputs:
  - {bit: 0, repeater: signal A}
  - {bit: 1, repeater: signal B}
  - {bit: 2, lamp: bridge locked}
  - {bit: 3, lamp: bridge moving, flashing: yes}
  - {bit: 4, lamp: bridge open}
  - {bit: 5, lamp: vessel waiting, flashing: yes}
  - {bit: 6, lamp: leave from Ekenäs}
  - {bit: 7, lamp: leave from Vassända}
  - {bit: 8, lock: signal A}
  - {bit: 9, lock: signal B}
  - {bit: 10, lock: bridge lock}
  - {bit: 11, lock: bridge supports}
  - {bit: 12, lock: bridge span}
  - {bit: 13, bell: telephone}
  - {bit: 14, lamp: out of step, flashing: yes}
  - {bit: 15, buzzer: out of step}
