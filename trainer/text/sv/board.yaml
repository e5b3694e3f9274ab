# Bildernas och instrumentens ord, utöver dem för den dagliga tjänsten.
tag: {assistant: bitr, crossing-keeper: vakt}
panel:
  line-block: Linjeblockering
  overheard: Hört på tråden
  halt: Hållplats
  road: Vägövergång
  notices: Att minnas
request: behov {time:clock}
wrong-track: högerspår

yard:
  hangs: HÄNGER
  through: genom
  unlit: släckt
  engine: reservlok
  shunters: växling väntar
  shunting: växling
  shunting-signal: manöversignal
  outpost: ytterpost
  signal-post: signalpost
  to-stop: "{train} ska stanna"
  trapped: SKJUTS INSTÄNGD
  crossing-signal: signal
  repeater: repeter
  marker: märke

# Bredvid ett tåg i listan
note:
  overran: FÖRBI SIGNALEN
  boarder: NÅGON PÅ FOTSTEGET
  trouble-brakes: för få bromsar
  trouble-overload: överlastat
  trouble-power-brake: maskinbromsen ur bruk
  trouble-screw-brakes: bara skruvbromsar
  trouble-power: loket orkar inte
  move-41: vill gå fram
  move-42: vill backa
  move-draw-up: vill dra fram
  move-shunt: väntar på sidospåret
  move-moving: växlar
  wrong-in: kommer på orätt spår
  wrong-out: går ut på orätt spår
  wanted: resande väntar
  unwanted: ingen väntar
  will-stop: stannar
  retimed: ändrad tidtabell, väntar på order
  no-traffic: behöver inte stanna
  banker: påskjutningslok bakom
  extra: extra
  trial: provkörningståg
  banked: påskjuts
  shunts: växlar här

wire:
  dead: TELEGRAFEN DÖD
  no-telephone: TELEFONEN DÖD
  cut-off: BÅDA TRÅDARNA DÖDA
  instead: ☏ i bruk, telegraf död
  telephone: ☏ telefon i bruk
  board: hinderskylten uppe
  held: "{train} står utanför {time:clock}"
  by-block: "{train} på linjeblock"
heard:
  nothing: inget hört
  klart: Klart {train} {time:clock}
  ut: "{train} ut {time:clock}"
block:
  out: ut
  in: in
  failed: UR BRUK
  locked: låst efter {train}
  asked: "frågar: tom?"
  asking: frågat om tom
  empty: befunnen tom
inspection: {delegated: biträdet inspekterar, yours: du inspekterar, vouched: klar enligt biträdet}

waiting: {title: Resande, none: ingen väntar, some: "väntar på {trains}"}
signal-14: {title: Signal 14, rest: visas inte, shown: "VISAS för {train}", answered: "VISAS, {train} har svarat"}
lamps: {title: Lyktor, lit: tända, out: släckta, wanted: EJ TÄNDA}
bell: {title: Klocka, silent: tyst, ringing: "RINGER {seconds} s", rung: "RINGER {seconds} s ✓"}
barriers: {title: Bommar, up: "uppe, vägen öppen", lowering: FÄLLS, down: "FÄLLDA, vägen stängd", trapped: "FÄLLDA, SKJUTS EMELLAN"}
crossing-signal: {title: Mot tåg, red: "● rött, stopp", white: "○ vitt, vägen stängd"}

fault:
  stuck: signal {name} hänger i kör
  distant: försignal {name} hänger i kör
  through-dead: genomfartssignal {name} går inte att ställa
  distant-dead: försignal {name} går inte att ställa
  through-stuck: genomfartssignal {name} hänger i kör
  bolt: växel {name} går inte att förregla
  cracked: växel {name} är spräckt
  bridge-lock: brons lås är ur bruk
  trapped: en skjuts står mellan bommarna
  other: "{thing:thing} ur bruk"
  unreported: ", ej anmält"
  sent: ", skyddad från {time:clock}"
  guarded: ", skyddad"
  detonators: ", skyddad, med knallsignaler"
notice:
  signal-post: drivs som signalpost
  signal-station-unannounced: signalstation, grannarna ej underrättade
  signal-station-announced: drivs som signalstation
  offer-signal: ombedd att bli signalstation
  offer-block: ombedd att åter bli blockstation
  full: enkelspårsdrift till {place}
  partial: körning på orätt spår på linjen till {place}
  single-line: enkelspårsdrift
  banker: påskjutningsloket för {train} är ute mot {place}
  trolley: tralla på linjen till {place}
  blocked: spåret avstängt mot {place}
  changed: ny signal i {place}
  status: "{place} är signalstation"
  caution: varna tåg mot {place}
  shunt-waits: växling väntar i änden mot {place}
  shunt-near: växling i änden mot {place}, nära
  shunt-far: växling i änden mot {place}, långt ut
  wagons: vagnar på spår {track}
  crowd: trängsel på plattformen
  barred: övergången spärrad
  barrier-up: vägklockan ringer
  barrier-lowering: bommarna fälls
  barrier-down: bommarna fällda
  fog: dimma
  lamps: "att tända: {lamps}"
  lacks: du saknar {kit}
lamp: {platform: plattformen, shunting-signal: manöversignalen}
kit: {flag: flagga, lamp: handlykta, detonators: knallsignaler}
