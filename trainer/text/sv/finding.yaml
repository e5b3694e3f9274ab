# What happened and what should have, for each way in which a rule can be broken. "late" is a limit that ran out.
DR-39.1:
  broken: "{train} skickades utanför sin tur. {other} skulle ha haft sträckan först."
DR-39.3a:
  broken: "{train} skickades ut på sträckan innan {other} var anmält in i andra änden. Det borde ha fått vänta på den anmälan."
DR-39.3b:
  broken: "{train} skickades utan ”Klart {train}” från {station}. Fråga och svar borde ha kommit först."
DR-41.3a:
  broken: "{train} anmäldes in innan hela tåget var innanför infartssignalen. Anmälan borde ha fått vänta."
DR-41.3b:
  broken: "{train} anmäldes in medan {thing:thing} ännu visade kör. Signalen borde först ha återställts till stopp."
DR-41.3c:
  late: "{train} var inne och signalen visade stopp, men ”{train} in” anmäldes inte inom {minutes} min."
DR-41.4a:
  early: "{train} anmäldes ut innan det hade gått. ”Ut” ska anmälas efter den verkliga avgången."
  late: "{train} hade gått, men ”{train} ut” anmäldes inte inom {minutes} min."
DR-41.4b:
  missing: "”{train} {word}” saknade klockslag, fast tiden var {real:clock} och inte tidtabellens {booked:clock}. Den verkliga tiden borde ha lagts till."
  needless: "”{train} {word}” hade klockslag, fast tåget höll tidtabellens {booked:clock}. Klockslaget borde ha utelämnats."
  wrong: "”{train} {word}” angav {stated:clock}. Det borde ha stått den verkliga tiden, {real:clock}."
DR-41.5a:
  granted: "Blockposten gav ”Klart {train}”. Det får bara en blockstation göra, så svaret borde ha varit ”Nej”."
  asked: "”Kan {train} avgå?” gick till {post}, som är en blockpost. Frågan borde ha gått till {station}."
DR-41.5b:
  late: "{thing} fick aldrig anmälan om {train}, som borde ha gått dit också."
DR-41.8a:
  granted: "”Klart {train}” gavs medan {other} hade sträckan åt andra hållet. Svaret borde ha varit ”Nej”."
  gone: "”Klart {train}” gavs medan {other} var ute på sträckan, på väg åt andra hållet. Svaret borde ha varit ”Nej”."
DR-41.8b:
  kan: "Sträckan begärdes fast {train} inte ska ut på den förrän {due:clock}. Det ska ske tidigast {limit} min före."
  klart: "Klart gavs fast {train} inte ska ut på sträckan förrän {due:clock}. Det ska ske tidigast {limit} min före."
DR-41.10:
  broken: "”Klart {train}” gavs när {other} bara hade passerat {post}. Det borde ha dröjt tills {station} meddelat att {other} var inne."
DR-41.12:
  late: "Anteckningarna om {train} signerades inte inom {minutes} min efter att tåget var expedierat."
DR-41.13:
  broken: "”Klart {train}” gavs medan ett oanvänt klart för {other} stod kvar. Det borde ha återtagits först."
DR-43.1:
  called-clear: "Linjen till {station} anmäldes fri utan besked om att hindret var borta. Det borde ha väntat på sträckvakten."
  sending: "{train} skickades mot ett anmält hinder. Det borde ha fått vänta tills linjen var anmäld fri."
  klart: "”Klart {train}” gavs för en sträcka med hinder. Svaret borde ha varit ”Nej”."
  late: "Beskedet om hindret fördes inte vidare till sträckans andra ände inom {minutes} min."
DR-45.1a:
  broken: "Genomfartståg {train} togs över spår {track}, fast huvudspåret, {main}, var fritt."
DR-45.5:
  broken: "{train} togs in på spår {track} medan personalen väntade det på spår {booked}. De borde ha fått veta om ändringen."
DR-45.6:
  broken: "{train} togs in på spår {track} medan föraren räknade med spår {booked}. Han borde ha underrättats först."
DR-46.2:
  late: "{thing:thing} lämnades omlagd fast inget tåg behövde det. Den borde ha lagts i normalläge inom {minutes} min."
DR-46.3:
  wrong: "{train} släpptes fram fast {thing:thing} hade setts ligga fel. Den borde ha lagts rätt först."
  reported: "Växlarna anmäldes rätt lagda för {train}, men {thing:thing} borde ha legat {lie:word}."
DR-46.5:
  called-away: "Vakten kallades bort från {thing:thing}, som var olåst, medan {train} hade fått gå över den. Den borde ha låsts först."
  loose: "{train} släpptes fram över {thing:thing}, som varken var låst eller bevakad. Den borde ha varit det ena eller det andra."
DR-46.10:
  broken: "Växelvakten lämnade sin växel efter inspektionen för {train}. Han borde ha stått kvar tills tåget hade gått över den."
DR-46.11:
  throw: "{thing:thing} lades om i den inspekterade tågvägen för {train}. Den borde ha lämnats orörd tills tåget var förbi."
  unlock: "{thing:thing} låstes upp i den inspekterade tågvägen för {train}. Det borde ha fått vänta tills tåget var förbi."
DR-47.2:
  no-train: "{thing:thing} ställdes till kör eller frigavs fast inget tåg väntades. Signalen borde ha stått kvar i stopp."
  wings: "{thing:thing} visade fel antal vingar för {train}: {wings} i stället för tågvägens {right}."
DR-47.5:
  block: "Stationsblockeringen för {thing:thing} sköttes av någon annan än tågexpeditören, som ensam får röra den."
  key: "Nyckeln till tågvägsspärren användes för {thing:thing} av någon annan än tågexpeditören, som ensam får röra den."
DR-47.9a:
  left-clear: "{train} gick in på {thing:thing}, som stod kvar till kör efter ett tidigare tåg. Varje tåg ska ha sin egen körsignal."
  clear: "{thing:thing} ställdes till kör utan uppdrag av tågexpeditören. Den borde ha stått i stopp tills han gav det."
  show: "{train} vinkades in utan uppdrag av tågexpeditören. Det borde ha hållits kvar tills han gav det."
DR-47.10a:
  obeyed: "Körsignal gavs till spår {track}, fast {train} ska ha spår {booked}. Uppdraget borde ha ifrågasatts."
  late: "Uppdraget för {thing:thing} gällde inte det spår som {train} ska ha, och ifrågasattes inte inom {minutes} min."
DR-47.10b:
  cleared: "Körsignal gavs trots ett känt hinder vid {thing:thing}. Signalen borde ha stått kvar i stopp och tågexpeditören fått besked."
  late: "Det som hade setts vid {thing:thing} anmäldes inte till tågexpeditören inom {minutes} min."
DR-47.11a:
  late: "{thing:thing} lämnades i kör bakom {train}. Den borde ha återställts till stopp inom {minutes} min."
DR-47.11b:
  broken: "{thing:thing} återställdes innan {train} var förbi de växlar som den förreglar. Det borde ha fått vänta."
DR-47.12a:
  late: "{thing:thing} lämnades i kör för {train} trots en känd fara i tågvägen. Den borde genast ha ställts till stopp."
DR-47.12b:
  unordered: "{thing:thing} återtogs för {train} utan fara och utan order från tågexpeditören. Den borde ha fått stå kvar till kör."
  broken: "{thing:thing} återtogs utan att fara hotade, när {train} var för nära för att stanna. Den borde ha fått visa kör."
DR-47.13a:
  earlier: "{train} fick inte veta att {thing:thing} inte kan visa kör, fast det fanns tid att låta {station} ge beskedet."
  exit: "{train} fick avgång utan att ha fått veta att {thing:thing} inte kan visa kör."
DR-47.13b:
  broken: "{train} vinkades förbi {thing:thing} utan att någon visade 46 b vid masten. Där borde en vakt ha stått."
DR-47.13c:
  untold: "{train} vinkades förbi {thing:thing} utan visshet om att det kände till felet. Det borde först ha stoppats och underrättats."
  unheard: "{train} vinkades fram innan det hade visslat. Signal 51 borde ha getts först efter tågets signal 40."
DR-47.18:
  late: "{thing:thing} gick inte att ställa till kör, och tågexpeditören fick inte veta det inom {minutes} min."
DR-48.1:
  delegated: "En {role:role} ombads inspektera tågvägen för {train}. Det måste tågexpeditören göra själv."
  usurped: "Tågvägen för {train} förklarades klar av någon som inte är tågvägsinspektör. Det är tågexpeditörens sak."
DR-48.3:
  none: "{train} släpptes fram utan inspektion. Tågvägen borde ha setts över strax innan."
  stale: "{train} släpptes fram {minutes} min efter den senaste inspektionen. Efter {limit} min borde tågvägen ha setts över igen."
  post: "{train} släpptes fram utan att {thing:thing} hade setts över sedan förra tåget eller senaste ändringen."
  post-defect: "{train} släpptes fram fast ett fel hade setts på {thing:thing}."
DR-48.4a:
  unseen: "{train} släpptes fram utan att {thing:thing} hade kontrollerats. Någon borde ha sett att den låg rätt."
DR-48.4b:
  defect: "{train} släpptes fram fast tungan i {thing:thing} hade setts glipa. Det borde ha åtgärdats."
  tongue: "{train} släpptes fram utan kontroll av tungan i {thing:thing}, som saknar växelspetslås."
DR-48.4c:
  wrong: "{train} släpptes fram fast {thing:thing} hade setts ligga så att tågvägen var oskyddad. Det borde ha åtgärdats."
  loose: "{train} släpptes fram fast {thing:thing} kunde vara olåst, efter vad som hade setts av den eller nyckeln. Det borde ha kontrollerats."
  unseen: "{train} släpptes fram utan kontroll av att {thing:thing} skyddade tågvägen. Det borde ha setts på nyckeln eller på platsen."
DR-48.4d:
  changed: "{train} fick sin tågväg utan ny tillsyn av sidospåret efter arbetet där, och en vagn stod inte hinderfritt."
  unseen: "{train} släpptes fram utan kontroll av vagnarna på sidospåret. Någon borde ha sett att de stod hinderfritt."
  defect: "{train} släpptes fram fast en vagn hade setts stå utanför hinderpålen. Den borde ha flyttats och förstängts."
DR-48.4e:
  changed: "{train} fick sin tågväg utan ny tillsyn av {thing:thing} efter arbetet där, och något låg i vägen."
  unseen: "{train} släpptes fram utan en blick längs {thing:thing}. Någon borde ha sett att det var fritt."
  defect: "{train} släpptes fram fast något hade setts ligga för nära {thing:thing}. Det borde ha flyttats."
DR-48.4g:
  unseen: "{train} släpptes fram utan kontroll av vattenkastaren. Någon borde ha sett att armen stod längs spåret."
  defect: "{train} släpptes fram fast vattenkastarens arm hade setts stå ut över spåret. Den borde ha svängts undan."
DR-48.4i:
  unseen: "{train} släpptes fram utan kontroll av personalen. Någon borde ha sett att vakterna var på sina poster."
  defect: "{train} släpptes fram fast en vakt hade setts vara borta från sin post. Han borde ha hämtats."
DR-48.5a:
  thrown: "{thing:thing} lades om i utfarten för {train} medan tåget var på väg in. Det borde ha väntat tills tåget stannat."
  broken: "{train} togs in utan att utfarten hade setts vara klar vid {thing:thing}. När inget tåg återstår att ta in där ska båda ändar vara det."
DR-48.7a:
  lever: "{train} släpptes fram utan kontroll på ställverket av att {thing:thing} var förreglad av tågvägshävstången."
  hearsay: "{thing:thing} godtogs för {train} på växelvaktens ord. Den borde ha setts på platsen."
DR-48.7e:
  afar: "{thing:thing} hade varken setts på platsen eller anmälts av växelvakten när {train} släpptes ut."
DR-48.10:
  changed: "{train} släpptes fram utan ny kontroll av {thing:thing} efter arbetet där."
DR-48.11:
  broken: "{thing:thing} frigavs innan inspektionen var färdig. Kvar att se på: {things:thing}."
DR-48.12:
  broken: "När signalen är i olag bevisar ställverket ingenting, men {thing:thing} sågs ändå inte på platsen för {train}."
DR-48.13:
  late: "Personalen fick aldrig veta att tågvägen för {train} var inspekterad. Det borde ha tillkännagetts."
DR-50.1:
  broken: "{train} släpptes fram medan {other} var i rörelse där de två kunde mötas. Det borde ha fått vänta på {other}."
DR-51.1:
  broken: "Ordern till {train} skrevs på formulär {form}. Den hör hemma på formulär {right}."
DR-51.2:
  broken: "{train} fick muntligt en order som borde ha varit skriftlig och kvitterad."
DR-51.3:
  broken: "{train} skickades vidare fast dess {missing:word} inte hade fått den skriftliga ordern. Både förare och tågbefälhavare ska ha den."
DR-51.5a:
  late: "{thing} fick inte inom {minutes} min veta om {train} hade fått sin order."
DR-51.5b:
  broken: "{train} togs in på spår {track} utan bekräftelse på att det var underrättat. Det borde ha fått beskedet här."
DR-51.6:
  broken: "Körsignal gavs innan {train} var underrättat om spår {track}. Signalen borde ha stått i stopp till dess."
DR-53.1:
  other-signal: "{train} fick signal {signal} som avgångssignal. Det ska vara signal 49."
  no-49: "{train} skulle ha gått igenom, men måste stanna eftersom signal 49 uteblev."
  no-50: "{train} passerade utan att få signal 50."
DR-53.2:
  not-his: "{train} fick signal 49 av någon som inte har ansvaret. Bara tågexpeditören ger avgång."
  unclear: "Signal 49 gavs långt från plattformen, där {other} kunde ha tagit den till sig. Den ska ges intill {train}."
DR-53.3e:
  broken: "{train} skickades utan den order som låg och väntade. Den borde ha överlämnats först."
DR-53.3h:
  broken: "{train} fick avgång medan {thing:thing} visade stopp. Signalen borde först ha ställts till kör."
DR-53.3j:
  broken: "{train} fick avgång innan tågbefälhavaren hade anmält klart."
DR-53.5:
  broken: "{train} fick avgång före {earliest:clock}, då det tidigast får gå."
DR-53.6:
  not-in: "Föraren på {train} fick med signal 48 beskedet att {other} var inne. Det var det inte, så svaret borde ha varit 46 a."
  late: "Föraren på {train} frågade om det korsande tåget var inne, men fick varken 48 eller 46 a."
DR-53.11c:
  occupied: "{train} togs in på spår {track}, där {other} stod. Det borde ha hållits utanför."
  obstacle: "{train} togs in trots ett känt hinder vid {thing:thing}. Det borde ha hållits utanför."
DR-53.12a:
  obstructed: "Genomfartståg {train} fick körsignal trots hinder på linjen framåt. Det borde ha hållits utanför."
  bridge: "Genomfartståg {train} fick körsignal medan bron längre fram hade lov att öppna. Det borde ha hållits utanför."
  turn: "Genomfartståg {train} fick körsignal innan det stod i tur att gå vidare. Det borde ha hållits utanför."
  occupied: "Genomfartståg {train} fick körsignal med ett annat tåg på sträckan framåt. Det borde ha hållits utanför."
  klart: "Genomfartståg {train} fick körsignal innan det hade klart för sträckan framåt. Det borde ha hållits utanför."
  order: "Genomfartståg {train} fick körsignal fast en order låg och väntade. Det borde ha hållits utanför."
  signal: "Genomfartståg {train} fick körsignal fast utfartssignalen inte kan visa kör. Det borde ha hållits utanför."
DR-53.12b:
  broken: "Genomfartståg {train} fick körsignal så tidigt att det kunde passera före {earliest:clock}. Det borde ha hållits igen."
DR-53.12c:
  broken: "Genomfartståg {train} fick körsignal medan {thing:thing} ännu visade stopp. Utfartssignalen borde ha ställts först."
DR-53.13:
  broken: "Körsignal gavs för {train}, som inte väntas förrän {expected:clock}. Det ska ske tidigast 15 min före."
DR-53.13a:
  broken: "{train}, först in vid korsningen med {other}, fick körsignal innan det hade visslat. Signalen borde ha fått vänta på det."
DR-53.14:
  none: "{train} kom in till sitt fasta uppehåll utan att få signal 46 c."
  unseen: "Signal 46 c visades för {train} långt från där det skulle stanna. Den ska ges på plattformen."
DR-53.17b:
  broken: "{train} måste hållas för ett hinder som var känt innan det lämnade sitt senaste uppehåll. Det borde ha underrättats där."
DR-53.17d:
  early: "Genomfartståg {train}, som inte visste att det skulle stanna, togs in före sin signal 43. Det borde ha hållits utanför."
  unconfirmed: "Genomfartståg {train} togs in utan bekräftelse på ordern om uppehåll. Det borde ha hållits tills det gav signal 43."
DR-53.17e:
  no-flag: "Genomfartståg {train} togs in för att stanna utan att något visade stopp framför det. Signal 46 b borde ha visats först."
  no-46a: "Genomfartståg {train} togs in för att stanna, men fick inte signal 46 a."
DR-53.21a:
  in: "{train} anmäldes in utan att slutsignalen hade setts."
  gone: "{train} passerade utan att någon såg efter slutsignalen."
HR-bridge.1:
  vessel: "Bron började stängas medan fartyget ännu var på väg igenom. Det borde ha väntat tills farleden var fri."
  train: "Bron låstes upp med {train} mellan skyddssignalerna. Det borde ha fått vänta tills tåget var förbi."
  no-leave: "Bron låstes upp utan medgivande från {stations}. Båda stationerna borde ha gett det."
HR-bridge.2:
  leave: "{bridge} fick lov att öppna medan {train} hade sträckan. Det borde ha nekats."
  sent: "{train} skickades medan {bridge} hade lov att öppna. Det borde ha fått vänta tills bron var anmäld låst."
HR-bridge.3:
  unlocked: Bron anmäldes låst fast den inte var det.
  unseen: Bron anmäldes låst utan kontroll av låset och rälsändarna efter öppningen.
  defect: Bron anmäldes låst fast det hade setts att rälsändarna inte möttes. Det borde ha åtgärdats.
HR-bridge.4:
  late: "Ett fartyg låg och väntade och inget tåg var på väg, men öppning begärdes inte inom {minutes} min."
HR-order.1:
  unordered: "”Klart {train}” gavs fast {other} skulle ha sträckan först. Bara tågledaren kan ändra den följden."
  not-held: "”Klart {train}” gavs medan {other}, som nu måste invänta det, redan hade fått lov att gå vidare."
HR-tail.1:
  klart: "”Klart {train}” gavs fast {other} hade kommit utan slutsignal. Sträckan borde ha hållits stängd tills tåget var känt vara helt."
  broken: "{train} anmäldes in fast slutsignalen saknades. Sträckan borde ha hållits spärrad tills man visste att tåget var helt."
