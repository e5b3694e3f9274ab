# What really happened, whether or not anyone knew.
fault:
  signal: "{thing:thing} i {place} går sönder och kan inte ställas till kör."
  tongue: "Tungan i {thing:thing} i {place} sluter inte mot rälen."
  object: "En kärra lämnas för nära {thing:thing} i {place}."
  wagon: En vagn på sidospåret i {place} lämnas för nära tågspåret.
  crane: Vattenkastarens arm i {place} lämnas utsvängd över spåret.
  rail-ends: Rälsändarna på bron vid {place} möts inte.
  obstacle: "Ett timmerlass rasar över {thing:thing} i {place}."
  misplaced: "Någon lämnar {thing:thing} i {place} olåst och i fel läge."
  shunting: Vagnar flyttas på sidospåret i {place}.
  watering: Vattenkastaren i {place} används.
  absent: En av de anställda i {place} lämnar sin post.
  tail: Tåg {train} tappar sin slutsignal.
  late: Tåg {train} får ett lokfel som kommer att försena det.
  obstruction: Ett hinder spärrar linjen mellan {place} och {thing}.
  vessel: Ett fartyg kommer till {place} och vill ha bron öppnad.
  crossing: Tågledaren vill sända tåg {train} vidare från {place} före det mötande tåget.
  cracked: "Tungan i {thing:thing} i {place} får en spricka."
  bolt: "Regeln i {thing:thing} i {place} går sönder."
  through-dead: "Genomfartssignalen på {thing:thing} i {place} går sönder och kan inte ställas."
  through-stuck: "Genomfartssignalen på {thing:thing} i {place} går sönder och kommer att hänga i kör."
  distant: "Försignalen till {thing:thing} i {place} går sönder och kommer att hänga i kör."
  distant-dead: "Försignalen till {thing:thing} i {place} går sönder och kan inte ställas."
  stuck: "{thing:thing} i {place} går sönder och kommer att hänga i kör."
  shunting-signal-dead: Manöversignalen i {place} går sönder och kan inte ställas.
  shunting-signal-stuck: Manöversignalen i {place} går sönder och kommer att hänga i kör.
  interlocking: Förreglingen i {place} går sönder. Ingen signal där kan visa kör.
  lamp: "Lyktan i {thing:thing} i {place} slocknar."
  hoist: "Lykthissen i {thing:thing} i {place} kärvar. Lyktan kommer att fastna på väg upp."
  cart: En skjuts är på väg mot vägövergången vid {place}.
  bridge-lock: Brons lås vid {place} går sönder. Det kommer att kärva efter nästa öppning.
  kit: Signalvakten i {place} saknar sina knallsignaler.
  line-block: Linjeblockeringen mellan {place} och {thing} slutar fungera.
  telegraph: Telegrafen mellan {place} och {thing} bryts.
  telephone: Telefonen mellan {place} och {thing} bryts.
  wires: Alla ledningar mellan {place} och {thing} rivs ned.
  parting: Ett koppel i tåg {train} är svagt. Tåget kommer att gå av ute på linjen.
  stall: Loket i tåg {train} håller ångan dåligt. Tåget kommer att bli stående på linjen.
  overrun: Tåg {train} bromsar dåligt. Det kommer att glida förbi en infartssignal i stopp.
  front: Tåg {train} saknar sina frontsignaler.
  unready: Tåg {train} är inte i skick att avgå.
  banker: Påskjutningsloket för tåg {train} kommer att bli efter.
  brakes: Föraren på tåg {train} kommer att begära fler bromsar i {place}.
  overload: Tåg {train} kommer att ha för få bromsar för sin last i {place}.
  power-brake: Tåg {train} kommer att mista sin genomgående broms i {place}.
  power: Tåg {train} kommer att behöva ett annat lok i {place}.
  boarder: Någon kommer att hoppa på tåg {train} när det lämnar {place}.
  no-traffic: Ingen behöver att tåg {train} stannar i {place}.
  forward: Tåg {train} kommer att begära att få köra fram i {place}.
  back: Tåg {train} kommer att begära att få backa i {place}.
  draw-up: Tåg {train} kommer att behöva dras längre fram i {place}.
  passengers: Någon vill att tåg {train} stannar i {place}.
  retimed: Tågledaren ger tåg {train} nya tider från {place}.
  fog: Dimma lägger sig över hela linjen.
  crowd: En folkmassa samlas på plattformen i {place}.
  shunters: Växlingsfolket i {place} har arbete att göra i änden mot {thing}.
  wagons: "Vagnar ska ställas upp i bortre änden av {thing:thing} i {place}."
  single-line: Ett av spåren mellan {place} och {thing} ska stängas av.
  wrong-track: Ett tåg ska gå på orätt spår från {place} till {thing}.
  signal-station: Tågledaren erbjuder {place} att stå utanför tåganmälan.
  trolley: Ett arbetslags tralla går ut på linjen mellan {place} och {thing}.
  blocked: Ett arbete börjar på linjen mellan {place} och {thing}.
  new-signal: En signal i {thing} ändras, och tåg från {place} måste underrättas.
