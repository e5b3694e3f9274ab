name:
  thing: "{thing:thing}"
  routes: Tågvägshävstång {first}/{second}
  button: Knapp ”{command}”
  key: Nyckel ”{command}”
gear:
  bridge-lock: Brolåset
  bridge-supports: Brons upplag
  bridge-span: Brospannet
  barriers: Bommarna
  siding-key: Sidospårsnyckeln
position:
  middle: mittläge
  wings: {"0": stopp, "1": en vinge, "2": två vingar}
  signal: {rest: stopp, over: kör}
  points: {rest: normal, over: omlagd}
  derailer: {rest: normal, over: omlagd}
  route: {rest: olåst, over: låst}
  bridge-lock: {rest: låst, over: upplåst}
  bridge-supports: {rest: höjda, over: sänkta}
  bridge-span: {rest: stängt, over: öppet}
  barriers: {rest: uppe, over: fällda}
  siding-key: {rest: i ställverket, over: uttagen}
  button: {rest: uppsläppt, over: intryckt}
  key: {rest: tillbakavriden, over: omvriden}
kind:
  lamp: "Lampa: {what}"
  field: "Blockfält: {what}"
  repeater: "Återgivare: {what}"
  lock: "Hävstångsspärr: {what}"
  bell: "Klocka: {what}"
  buzzer: "Summer: {what}"
lamp:
  stop: "{thing:thing} i stopp"
  clear: "{thing:thing} i kör"
  one-wing: "{thing:thing} med en vinge"
  two-wings: "{thing:thing} med två vingar"
  three-wings: "{thing:thing} med tre vingar"
  normal: "{thing:thing} i normalläge"
  reverse: "{thing:thing} omlagd"
  locked: "{thing:thing} låst"
  ordered: "{thing:thing} beordrad"
  occupied: "{thing:thing} upptaget"
  bridge-locked: Bron låst
  bridge-moving: Bron i rörelse
  bridge-open: Bron öppen
  vessel-waiting: Ett fartyg väntar
  vessel-passing: Ett fartyg passerar
  barriers-up: Bommarna uppe
  barriers-down: Bommarna fällda
  road-bell-ringing: Vägklockan ringer
  siding-key-out: Sidospårsnyckeln uttagen
  train-from: Tåg kommer från {place}
  kan-from: ”Kan” att besvara, på linjen mot {place}
  klart-from: ”Klart” mottaget, på linjen mot {place}
  leave-from: Öppning medgiven, på linjen mot {place}
  leave-asked-from: Öppning begärd, på linjen mot {place}
  fault: Ett fel är känt
  out-of-step: En hävstång står fel
  on-duty: Panelens befattning spelas
block:
  to: Linjen till {place}
  from: Linjen från {place}
bell:
  telegraph: Telegraf
  telephone: Telefon
  release: Frigivning
  alarm: Larm
problem:
  no-panel: "Det finns ingen panelfil ”{name}”. Kontrollera sökvägen, eller ta en av de medföljande panelerna: {names}."
  notepad: "Det finns ingen fil ”{name}”, men däremot ”{name}.txt”. Anteckningar lägger till den ändelsen, och Windows kan dölja den. Spara filen igen, med ”Alla filer” som filformat."
  nothing: panelen har varken ”inputs” eller ”outputs”. Lägg till minst en.
  empty-list: ”{key}” måste ha minst en post.
  most-ports: en panel kan ha högst {most} portar.
  port-twice: ”{name}” anges som port två gånger. Samla alla dess noder under en port.
  too-many-ports: --panel-port anges {given} gånger, men panelfilen har bara {count} under ”ports”.
  port-alone: --panel-port kräver --panel, som säger vilken panel som sitter på porten.
  needs-screen: "--panel behöver skärmen och kan inte användas med {option}."
  address-twice: två noder på den här porten har adressen {address}.
  not-for-node: en nod av slaget {kind} har inget ”{key}”. Ta bort det eller ändra ”kind”.
  node: "{flaw}"
  not-for: ”{key}” kan inte användas med ”{kind}”.
  one-kind: "här behövs exakt ett av: {names}."
  one-thing: ”{key}” tar ett enda namn, inte en lista.
  one-command: en nyckel eller knapp ger ett kommando i taget. Ta bort ”;”.
  key: "en nyckel tar två kommandon, ett när den vrids om och ett när den vrids tillbaka, som i ”key: [frige a1, utlös a1]”. Använd ”button” för ett enda kommando. Sidospårets nyckel är ”lever: siding key”."
  crank: "en vev tar en signal, som i ”crank: signal A”, eller två tågvägar, som i ”crank: [tågväg a1, tågväg a2]”."
  crank-routes: "{first:thing} och {second:thing} kan vara låsta samtidigt och kan därför inte dela vev."
  one-wing: "{thing:thing} har bara en vinge och behöver ingen vev. Använd ”lever”."
  want-bit: "här behövs numret på en bit, som i ”bit: 4”."
  pin: "”{name}” är ett stift, och här behövs numret på en bit. Ta nästa lediga, så talar ”trainer panel sketch” om vilket stift den får."
  want-bits: "en vev behöver två bitar, en för vardera hållet, som i ”bits: [4, 5]”."
  bit-and-bits: ange ”bit” eller ”bits”, inte båda.
  bit-twice: bit {bit} används redan på rad {first}.
  outside-inputs: nod {address} har ingen ingång {bit}. Dess ingångar är {low} till {high}.
  outside-outputs: nod {address} har ingen utgång {bit}. Dess utgångar är {low} till {high}.
  no-inputs: nod {address} har inga ingångar.
  no-outputs: nod {address} har inga utgångar.
  no-node: "det finns ingen nod {address}. Välj bland: {names}."
  which-node: "det finns flera noder. Lägg till ”node” med någon av: {names}."
  which-port: "flera portar har en nod {address}. Lägg till ”port: 1” för den första i filen, och så vidare."
  lever-twice: "{name} har redan en hävstång på rad {first}."
  two-levers: "{name} har två hävstänger."
  no-lever: "{seat} har ingen hävstång ”{name}”. {hint}"
  cannot-work: "{name} kan inte manövreras av {seat}."
  not-this-command: "{seat} kan inte ge kommandot ”{name}”."
  cannot-know: "{seat} kan inte ha ”{kind}: {name}”. {hint}"
  none-of-kind: "{seat} har inget som ”{kind}” kan visa."
  other-game: "{seat} finns inte i det här spelet. Panelen är byggd för {game}. Spela det i stället, eller ta en annan panel."
  other-hosted-game: "Panelen {file} är byggd för {seat}, och den tjänsten finns inte i värdens spel. Ta en annan panel, eller anslut utan --panel."
  other-seat: "Panelen är byggd för {seat}, men det här spelet spelas som {seats}. Starta det med --seat {seat}, eller ta en annan panel."
fine: "{file}: en panel för {seat}, med {inputs} ingångar och {outputs} utgångar. Den passar {game}."
fine-alone: "{file}: en panel för {seat}, med {inputs} ingångar och {outputs} utgångar. Namnen är inte kontrollerade: lägg till ”network”, eller ange en lektion eller ett nät före den."
link:
  title: Panel
  up: ansluten
  waiting: ansluter
  silent: svarar inte
  down: inte ansluten
  no-port: Ingen port är angiven. Lägg till --panel-port PORT; ”trainer panel ports” visar vilka som finns.
state:
  misfit: "Används inte. {cause}"
  no-seat: "{seat} finns inte i det här spelet."
  away: "Vilar, eftersom den hör till {seat}."
  cut-off: Vilar tills värden svarar.
  out-of-step: "Står fel:"
  put: "{name} → {position}"
  contacts: "{name}: båda kontakterna slutna"
  no-train: ”{command}” har inget tåg att gälla.
  which-train: ”{command}” kan gälla vilket som helst av {trains}. Skriv det med tågnumret.
  not-taken: ”{command}” gavs inte.
