# What happened and what should have, for each way in which a rule can be broken. "late" is a limit that ran out.
DR-37.2:
  unlisted: "{train} skickades under enkelspårsdrift fast tågledarens order inte tar upp det. Det borde ha fått vänta på hans besked."
  right: "{train} skickades ut på orätt spår utan order om det. Det borde ha gått på sitt eget."
  closed: "{train} skickades ut på sitt eget spår, som är avstängt. Det borde ha gått på orätt spår, enligt ordern."
DR-37.9:
  broken: "{train} skickades utan besked om enkelspårsdriften. Det borde först ha fått skriftlig order."
DR-38.1:
  late: "{train} gick på orätt spår, där linjeblockeringen inte verkar, och anmäldes inte per telegraf eller telefon inom {minutes} min."
DR-38.2:
  too-soon: "Platsen gjordes åter till blockpost fast förbindelserna var brutna. Den borde ha förblivit signalpost."
  late: "Posten nådde ingen av grannarna men fortsatte att dela linjen. Den borde ha övergått till signalpost inom {minutes} min."
DR-38.3:
  broken: "{place}, där enkelspår och dubbelspår möts, gjordes till signalstation. Den borde ha förblivit blockstation."
DR-38.5:
  late: "Grannstationerna fick inte inom {minutes} min veta att {place} hade skiftat mellan blockstation och signalstation."
  unasked: "{place} gjordes till signalstation utan besked från tågledaren. Den borde ha förblivit blockstation."
DR-39.1:
  broken: "{train} skickades utanför sin tur. {other} skulle ha haft sträckan först."
  opposing: "{train} skickades mot {other}, som var anmält ut och fanns på linjen. Det borde ha fått vänta tills {other} var inne."
DR-39.3a:
  broken: "{train} skickades ut på sträckan innan {other} var anmält in i andra änden. Det borde ha fått vänta på den anmälan."
DR-39.3b:
  broken: "{train} skickades utan ”Klart {train}” från {station}. Fråga och svar borde ha kommit först."
DR-40.1a:
  late: "{train} hade gått och signalen var återställd, men sträckan blockerades inte inom {minutes} min."
  early: "Sträckan blockerades för {train}, som inte hade gått. Det ska ske först när tåget är ute."
DR-40.1b:
  outside: "Sträckan frigavs innan hela {train} var innanför signalen. Den borde ha hållits blockerad till dess."
  missing: "Sträckan frigavs fast {train} saknade slutsignal. Den borde ha hållits blockerad tills man visste att tåget var helt."
  unseen: "Sträckan frigavs efter {train} utan att slutsignalen hade setts. Blockapparaten kan inte avgöra om ett tåg är helt."
  hanging: "Sträckan frigavs efter {train} medan {thing:thing} hängde i kör. En stoppsignal borde först ha satts ut."
DR-40.5:
  occupied: "Blocksträckan behandlades som tom medan {train} var ute på den. Den borde ha räknats som upptagen tills tåget hade lämnat den."
  alone: "Blockeringen nödutlöstes innan {other} hade bekräftat att sträckan var tom. Det borde först ha bekräftats från båda håll."
DR-40.6:
  sent: "Med linjeblockeringen ur bruk skickades {train} innan {other} var anmält in. Det borde ha fått vänta på den anmälan."
  late: "Linjeblockeringen var ur bruk, men {train} anmäldes inte per telegraf eller telefon inom {minutes} min."
DR-40.7a:
  klart: "{train} skickades under enkelspårsdrift utan ”Klart {train}”. Sträckan borde ha begärts, som på enkelspår."
  late: "Under enkelspårsdrift anmäls alla tåg per telegraf eller telefon, men {train} anmäldes inte inom {minutes} min."
DR-40.7b:
  broken: "{train}, första tåget efter hindret, skickades utan ”Klart {train}”. Sträckan borde ha begärts."
DR-41.3a:
  broken: "{train} anmäldes in innan hela tåget var innanför infartssignalen. Anmälan borde ha fått vänta."
DR-41.3b:
  hanging: "{train} anmäldes in medan {thing:thing} hängde i kör utan att vara ersatt. Stopptavlan borde först ha kommit ut."
  broken: "{train} anmäldes in medan {thing:thing} ännu visade kör. Signalen borde först ha återställts till stopp."
DR-41.3c:
  late: "{train} var inne och signalen i stopp, men sträckan frigavs inte inom {minutes} min, med ”{train} in” eller linjeblockeringen."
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
DR-41.9:
  asked: "Villkorligt klart begärdes för {train}. Det gäller bara ett tåg som ska gå strax efter att ett mötande, som redan är på väg, har kommit in."
  used: "{train} skickades på villkorligt klart innan {other} hade kommit in. Det borde ha fått vänta på {other}."
DR-41.10:
  broken: "”Klart {train}” gavs när {other} bara hade passerat {post}. Det borde ha dröjt tills {station} meddelat att {other} var inne."
DR-41.11:
  unasked: "{train} fick klart för orätt spår, fast frågan inte nämnde det spåret. Svaret borde ha varit ”Nej”."
  broken: "”{word}” för {train} nämnde inte att tåget ska gå på orätt spår. Det borde ha angetts."
  needless: "”{word}” för {train} angav orätt spår, fast tåget går på sitt eget. Inget spår borde ha angetts."
DR-41.12:
  late: "Anteckningarna om {train} signerades inte inom {minutes} min efter att tåget var expedierat."
DR-41.13:
  broken: "”Klart {train}” gavs medan ett oanvänt klart för {other} stod kvar. Det borde ha återtagits först."
DR-41.14:
  out: "Sträckan uppläts för {train} medan påskjutningsloket till {other} ännu var ute. Den borde ha hållits stängd tills loket var tillbaka."
  behind: "{train} anmäldes in utan sitt påskjutningslok. Anmälan borde ha väntat tills också loket var inne."
  unnamed: "”{train} {word}” nämnde inte påskjutningsloket. Det borde ha angetts."
DR-41.15:
  out: "Sträckan uppläts för {train} medan {other} ännu var ute på en del av den. Den borde ha hållits stängd tills {other} var tillbaka."
  unnamed: "”{word}” för {train} nämnde inte att tåget går bara en del av sträckan och återvänder. Det borde ha angetts."
DR-42.1:
  broken: "Anmälan om {train} gick per telefon fast telegrafen fungerade. Den borde ha telegraferats."
DR-43.1:
  called-clear: "Linjen till {station} anmäldes fri utan besked om att hindret var borta. Sträckvaktens besked borde ha inväntats."
  sending: "{train} skickades mot ett anmält hinder. Det borde ha fått vänta tills linjen var anmäld fri."
  klart: "”Klart {train}” gavs för en sträcka med hinder. Svaret borde ha varit ”Nej”."
  late: "Beskedet om hindret fördes inte vidare till sträckans andra ände inom {minutes} min."
DR-43.6:
  late: "Hinderskylten mot {thing} ändrades inte inom {minutes} min. Den ska sitta uppe så länge hindret varar, och bara då."
  down: "Hinderskylten mot {thing} togs ned medan hindret fanns kvar. Den borde ha suttit uppe."
DR-45.1a:
  broken: "Genomfartståg {train} togs över spår {track}, fast huvudspåret, {main}, var fritt."
DR-45.1b:
  broken: "{train} lades längre från stationshuset än {other}, så att de resande måste gå över ett spår. Det borde ha fått behålla spår {track}."
DR-45.5:
  broken: "{train} togs in på spår {track} medan personalen väntade det på spår {booked}. De borde ha fått besked om ändringen."
DR-45.6:
  broken: "{train} togs in på spår {track} medan föraren räknade med spår {booked}. Han borde ha underrättats först."
DR-46.2:
  late: "{thing:thing} lämnades omlagd fast inget tåg behövde det. Den borde ha lagts i normalläge inom {minutes} min."
DR-46.3:
  wrong: "{train} släpptes fram fast {thing:thing} hade setts ligga fel. Den borde ha lagts rätt först."
  reported: "Växlarna anmäldes rätt lagda för {train}, men {thing:thing} borde ha legat {lie:word}."
DR-46.4:
  broken: "{thing:thing} lades om för {train} av någon som varken var indelad eller beordrad till det. Det ska en {role:role} göra."
DR-46.5:
  called-away: "Vakten kallades bort från {thing:thing}, som var olåst, medan {train} hade fått gå över den. Den borde ha låsts först."
  loose: "{train} släpptes fram över {thing:thing}, som varken var låst eller bevakad. Den borde ha varit det ena eller det andra."
DR-46.6:
  opened: "Sidospåret låstes upp utan att något tåg skulle växla. Växeln borde ha förblivit låst för huvudspåret."
  late: "Ingen växling pågick, men sidospåret låstes inte och nyckeln sattes inte tillbaka inom {minutes} min."
DR-46.10:
  broken: "Växelvakten lämnade sin växel efter inspektionen för {train}. Han borde ha stått kvar tills tåget hade gått över den."
DR-46.11:
  throw: "{thing:thing} lades om i den inspekterade tågvägen för {train}. Den borde ha lämnats orörd tills tåget var förbi."
  unlock: "{thing:thing} låstes upp i den inspekterade tågvägen för {train}. Det borde ha fått vänta tills tåget var förbi."
  shunt: "Växling medgavs över växlar som {train} hade fått lov att gå över. Den borde ha fått vänta tills tåget var förbi."
DR-46.12:
  broken: "{train} släpptes fram över {thing:thing}, som inte kan förreglas, utan varsamhetsorder. Den borde ha getts först."
DR-46.13a:
  late: "Felet på {thing:thing} anmäldes inte till tågexpeditören inom {minutes} min."
DR-46.13b:
  broken: "{train} släpptes fram över {thing:thing}, som är felaktig, utan varsamhetsorder. Det borde ha fått order att gå sakta."
  late: "Tågledaren underrättades inte om växelfelet inom {minutes} min."
DR-47.1:
  broken: "{train} skickades utan besked om den ändrade signalen i {station}. Det borde ha fått skriftlig order."
DR-47.2:
  no-train: "{thing:thing} ställdes till kör eller frigavs fast inget tåg väntades. Signalen borde ha stått kvar i stopp."
  wings: "{thing:thing} visade fel antal vingar för {train}: {wings} i stället för tågvägens {right}."
DR-47.4:
  late: "Lyktan i {thing:thing} tändes, men ingen såg att den brann. Det borde ha kontrollerats vid masten inom {minutes} min."
DR-47.5:
  block: "Stationsblockeringen för {thing:thing} sköttes av någon annan än tågexpeditören, som ensam får röra den."
  key: "Nyckeln till tågvägsspärren användes för {thing:thing} av någon annan än tågexpeditören, som ensam får röra den."
  through: "Genomfartssignalen ställdes av någon annan än tågexpeditören, som ensam får röra den."
DR-47.6:
  broken: "{thing:thing} lämnades obevakad i kör för {train} under ett tågmöte. Den som ställde den borde ha stannat tills den var återställd."
DR-47.8:
  broken: "Signalvakten gav körsignal utan att ha {things:word} till hands. Han borde först ha hämtat det som fattades."
DR-47.9a:
  left-clear: "{train} gick in på {thing:thing}, som stod kvar till kör efter ett tidigare tåg. Varje tåg ska ha sin egen körsignal."
  clear: "{thing:thing} ställdes till kör utan uppdrag av tågexpeditören. Den borde ha stått i stopp tills han gav det."
  show: "{train} vinkades in utan uppdrag av tågexpeditören. Det borde ha hållits kvar tills han gav det."
DR-47.9b:
  late: "Tågexpeditören kontrollerade inte inom {minutes} min att {thing:thing} var ställd så som han hade beordrat."
DR-47.10a:
  obeyed: "Körsignal gavs till spår {track}, fast {train} ska ha spår {booked}. Uppdraget borde ha ifrågasatts."
  late: "Uppdraget för {thing:thing} gällde inte det spår som {train} ska ha, och ifrågasattes inte inom {minutes} min."
DR-47.10b:
  cleared: "Körsignal gavs trots ett känt hinder vid {thing:thing}. Signalen borde ha stått kvar i stopp och tågexpeditören fått besked."
  late: "Det som hade setts vid {thing:thing} anmäldes inte till tågexpeditören inom {minutes} min."
DR-47.10c:
  broken: "{train} fick signal medan vägen ännu var öppen. Bommarna borde först ha fällts."
  cart: "{train} fick signal med ett åkdon instängt mellan bommarna. Det borde först ha släppts ut."
  lifted: "Bommarna lyftes medan {train} hade fått lov att gå över vägen. De borde ha legat nere tills tåget var förbi."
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
  earlier: "{train} fick inte veta att {thing:thing} inte kunde användas, fast det fanns tid att låta {station} ge beskedet."
  exit: "{train} fick avgång utan att ha fått veta att {thing:thing} inte kunde användas."
DR-47.13b:
  broken: "{train} vinkades förbi {thing:thing} utan att någon visade 46 b vid masten. Där borde en vakt ha stått."
DR-47.13c:
  untold: "{train} vinkades förbi {thing:thing} utan visshet om att det kände till felet. Det borde först ha stoppats och underrättats."
  unheard: "{train} vinkades fram innan det hade visslat. Signal 51 borde ha getts först efter tågets signal 40."
DR-47.14a:
  late: "{thing:thing} gick inte att återställa, och ingen stoppsignal sattes ut framför den inom {minutes} min."
DR-47.14b:
  broken: "{train} fick inte veta att {thing:thing} är ogiltig, fast det fanns tid att låta {station} ge beskedet."
DR-47.14c:
  broken: "{train}, som inte kände till felet på {thing:thing}, mötte en stoppsignal utan knallsignaler. Sådana borde ha lagts ut."
DR-47.14d:
  unguarded: "{train} släpptes fram medan {thing:thing} hängde obevakad i kör. En vakt borde ha visat 46 b vid masten."
  untold: "{train} skickades utan besked om att {thing:thing} är ogiltig. Det borde ha fått skriftlig order."
DR-47.15:
  late: "Försignalen kan inte visa ”vänta stopp”, och sträckvakten fick inte inom {minutes} min besked att sätta upp varsamhetstavlan."
DR-47.16a:
  broken: "Genomfartssignalen kunde inte ge {train} genomfart, och tåget fick inte signal 49 i stället."
DR-47.16b:
  broken: "{train} togs in utan besked om att genomfartssignalen är ogiltig. Det borde först ha fått skriftlig order."
DR-47.17a:
  cleared: "{thing:thing} ställdes till kör för {train}, som går på orätt spår, där den inte gäller. Tåget borde ha fått handsignal."
  no-guard: "{train}, på orätt spår, vinkades in utan att någon visade 46 b i höjd med {thing:thing}. Där borde en vakt ha stått."
  unheard: "{train}, på orätt spår, vinkades in innan det hade visslat. Signal 51 borde ha getts först efter tågets signal 40."
DR-47.17b:
  broken: "{train}, på orätt spår, vinkades ut på bron utan att ha stannat. Det borde först ha stoppats."
DR-47.17c:
  broken: "{train} vinkades in från en plats innanför ytterväxeln. Signalen borde ha getts 100 m utanför den, vid {thing:thing}."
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
  siding: "{train} släpptes fram medan {thing:thing} låg mot sidospåret. Läget borde ha kontrollerats på nyckeln eller på stället."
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
DR-48.4f:
  unlit: "{train} släpptes fram medan manöversignalen var släckt. Den borde först ha tänts."
  defect: "{train} släpptes fram fast manöversignalen hade setts tillåta växling. Den borde ha ställts till stopp."
  unseen: "{train} släpptes fram utan kontroll av manöversignalen. Någon borde ha sett att den förbjöd växling."
DR-48.4g:
  unseen: "{train} släpptes fram utan kontroll av vattenkastaren. Någon borde ha sett att armen stod längs spåret."
  defect: "{train} släpptes fram fast vattenkastarens arm hade setts stå ut över spåret. Den borde ha svängts undan."
DR-48.4h:
  unlit: "{train} släpptes fram i mörker medan {thing:thing} var släckt. Lyktan borde först ha tänts."
  unseen: "{train} släpptes fram i mörker utan kontroll av signallyktorna sedan skymningen eller senaste vindstöten. Någon borde ha sett att de brann."
DR-48.4i:
  unseen: "{train} släpptes fram utan kontroll av personalen. Någon borde ha sett att vakterna var på sina poster."
  defect: "{train} släpptes fram fast en vakt hade setts vara borta från sin post. Han borde ha hämtats."
DR-48.5a:
  thrown: "{thing:thing} lades om i utfarten för {train} medan tåget var på väg in. Omläggningen borde ha fått vänta tills tåget hade stannat."
  broken: "{train} togs in utan att utfarten hade setts vara klar vid {thing:thing}. När inget tåg återstår att ta in där ska båda ändar vara det."
DR-48.5b:
  no-room: "{train} togs in på spår {track}, där det inte får plats för vagnarna. Det borde ha fått ett annat spår."
  untold: "{train} togs in mot vagnarna på spår {track} utan varsamhetsorder. Det borde ha fått veta att tågvägen är förkortad."
  no-flag: "{train} togs in mot vagnarna på spår {track} utan att någon märkte ut tågvägens slut. Där borde signal 46 b ha visats."
DR-48.5c:
  broken: "Växling pågick nära den plats där {train} skulle stanna. Den borde ha hållits omkring 200 m därifrån."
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
DR-48.14:
  broken: "Biträdets anmälan för {train} gällde {said:word}. Den borde ha gällt {right:word}, som han hade fått att inspektera."
  late: "Biträdet anmälde inte inom {minutes} min till tågexpeditören att tågvägen för {train} var klar."
DR-49.1:
  sent: "{train} skickades över de resandes övergång medan den var öppen. Den borde ha varit avspärrad eller bevakad."
  broken: "{train} togs in över de resandes övergång medan den var öppen. Den borde ha varit avspärrad eller bevakad."
  opened: "Övergången öppnades medan {train} ännu skulle gå över den. Den borde ha hållits avspärrad eller bevakad."
DR-49.3:
  late: "En resande hängde på fotsteget när {train} gick, och tåget stoppades inte. Signal 46 a eller 46 b borde genast ha getts."
DR-49.4:
  broken: "De resande med {train} fick gå på en mörk plattform. Lyktorna borde ha varit tända."
DR-50.1:
  broken: "{train} släpptes fram medan {other} var i rörelse där de två kunde mötas. Det borde ha fått vänta på {other}."
DR-51.1:
  broken: "Ordern till {train} skrevs på blankett {form}. Den hör hemma på blankett {right}."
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
DR-52.3:
  broken: "{train} skickades från utgångsstationen utan kontroll. Någon borde ha sett efter att tåget hade sina signaler och att tågbefälhavaren var i tjänst."
DR-53.1:
  other-signal: "{train} fick signal {signal} som avgångssignal. Det ska vara signal 49."
  no-49: "{train} skulle ha gått igenom, men måste stanna eftersom signal 49 uteblev."
  no-50: "{train} passerade utan att få signal 50."
DR-53.2:
  not-his: "{train} fick signal 49 av någon som inte har ansvaret. Bara tågexpeditören ger avgång."
  unclear: "Signal 49 gavs långt från plattformen, där {other} kunde ha tagit den till sig. Den ska ges intill {train}."
DR-53.3e:
  broken: "{train} skickades utan den order som låg och väntade. Den borde ha överlämnats först."
  notice: "{train} skickades utan order om {subject:word}. Den borde ha getts först."
DR-53.3f:
  broken: "Extratåg {train} skickades utan att banbevakningen kände till det. Den borde ha underrättats, eller tåget fått varsamhetsorder."
  trial: "Provkörningståg {train} skickades utan att banbevakningen kände till det. Det borde ha fått vänta, för här räcker ingen varsamhetsorder."
DR-53.3h:
  broken: "{train} fick avgång medan {thing:thing} visade stopp. Signalen borde först ha ställts till kör."
DR-53.3i:
  broken: "{train} skickades från måltidsuppehållet utan att ha ropats ut i väntsalarna."
DR-53.3j:
  broken: "{train} fick avgång innan tågbefälhavaren hade anmält klart."
DR-53.3m:
  shunting: "{train} skickades medan växling pågick i utfarten. Växlingen borde först ha avbrutits."
  wagons: "{train} skickades med vagnar stående framför sig på spår {track}. Det borde ha fått vänta tills de var borta."
DR-53.3n:
  broken: "{train} skickades efter ändrad tidtabell utan tågledarens särskilda order. Det borde ha fått vänta på den."
DR-53.5:
  broken: "{train} fick avgång före {earliest:clock}, då det tidigast får gå."
DR-53.6:
  not-in: "Föraren på {train} fick med signal 48 beskedet att {other} var inne. Det var det inte, så svaret borde ha varit 46 a."
  late: "Föraren på {train} frågade om det korsande tåget var inne, men fick varken 48 eller 46 a."
DR-53.7b:
  turn: "Utan möjlighet till tåganmälan skickades {train} utanför sin tur. Det borde ha fått vänta på {other}."
  doubt: "Utan möjlighet till tåganmälan skickades {train} fast {other} hade kommit utan slutsignal. Det borde ha hållits kvar."
  untold: "{train} skickades utan tåganmälan och utan varsamhetsorder. Det borde ha fått veta att sträckan kanske inte är fri."
DR-53.7c:
  broken: "Utan möjlighet till tåganmälan skickades {train} för tätt efter {other}. Det borde ha fått vänta till {earliest:clock}."
DR-53.7d:
  broken: "{train} skickades fast det sista beskedet om {other} var att det hölls kvar längre fram. Det borde ha fått vänta till {earliest:clock}."
DR-53.7e:
  late: "Trafikinspektören fick inte inom {minutes} min veta att {train} hade gått utan tåganmälan."
DR-53.8:
  broken: "{train} släpptes igenom trots fast uppehåll. Signal 48 borde först ha utväxlats med tågbefälhavaren."
DR-53.9:
  broken: "{train} gick med signal för extratåg {other}, och ingen såg efter. Tåget borde ha iakttagits när det gick."
DR-53.10:
  stops: "Genomfartssignalen gav {train} genomfart, fast tåget har uppehåll här. Den borde ha visat ”genomfart förbjuden”."
  withheld: "{train} skulle gå igenom, men genomfartssignalen stod kvar på ”genomfart förbjuden”. Den borde ha ställts om."
DR-53.11c:
  occupied: "{train} togs in på spår {track}, där {other} stod. Det borde ha hållits utanför."
  obstacle: "{train} togs in trots ett känt hinder vid {thing:thing}. Det borde ha hållits utanför."
  shunting: "{train} togs in medan växling pågick i tågvägen. Växlingen borde först ha avbrutits."
DR-53.12a:
  obstructed: "Genomfartståg {train} fick körsignal trots hinder på linjen framåt. Det borde ha hållits utanför."
  bridge: "Genomfartståg {train} fick körsignal medan bron längre fram hade lov att öppna. Det borde ha hållits utanför."
  turn: "Genomfartståg {train} fick körsignal innan det stod i tur att gå vidare. Det borde ha hållits utanför."
  occupied: "Genomfartståg {train} fick körsignal med ett annat tåg på sträckan framåt. Det borde ha hållits utanför."
  klart: "Genomfartståg {train} fick körsignal innan det hade klart för sträckan framåt. Det borde ha hållits utanför."
  order: "Genomfartståg {train} fick körsignal fast en order låg och väntade. Det borde ha hållits utanför."
  signal: "Genomfartståg {train} fick körsignal fast utfartssignalen inte kan visa kör. Det borde ha hållits utanför."
  further: "Genomfartståg {train} fick körsignal fast något här eller på linjen hindrar det från att fortsätta. Det borde ha hållits utanför."
DR-53.12b:
  broken: "Genomfartståg {train} fick körsignal så tidigt att det kunde passera före {earliest:clock}. Det borde ha hållits igen."
DR-53.12c:
  broken: "Genomfartståg {train} fick körsignal medan {thing:thing} ännu visade stopp. Utfartssignalen borde ha ställts först."
DR-53.13:
  broken: "Körsignal gavs för {train}, som inte väntas förrän {expected:clock}. Det ska ske tidigast 15 min före."
DR-53.13a:
  broken: "{train}, först in vid korsningen med {other}, fick körsignal innan det hade visslat. Signalen borde ha fått vänta på det."
DR-53.13b:
  broken: "Medan växling pågick intill fick {train} körsignal innan det hade visslat. Signalen borde ha fått vänta på det."
DR-53.14:
  none: "{train} kom in till sitt fasta uppehåll utan att få signal 46 c."
  unseen: "Signal 46 c visades för {train} långt från där det skulle stanna. Den ska ges på plattformen."
DR-53.15:
  no-14: "Resande väntade på {train}, men tåget fick inte signal 14 i tid för att svara och stanna."
  no-47: "Resande väntade på {train}, men signal 47 visades inte tills tåget svarade."
  no-46c: "{train} besvarade signalen om uppehåll, men fick inte veta var det skulle stanna. Signal 46 c borde ha följt."
DR-53.16:
  no-14: "{train} kunde inte fortsätta, men fick inte signal 14 i tid för att svara och stanna."
  no-47: "{train}, som bara stannar vid behov, kunde inte fortsätta. Signal 47 borde ha visats tills tåget svarade."
  no-46c: "{train} kunde inte fortsätta och besvarade signal 47, men fick inte veta var det skulle stanna. Signal 46 c borde ha följt."
DR-53.17b:
  broken: "{train} måste hållas för ett hinder som var känt innan det lämnade sitt senaste uppehåll. Det borde ha underrättats där."
DR-53.17d:
  early: "Genomfartståg {train}, som inte visste att det skulle stanna, togs in före sin signal 43. Det borde ha hållits utanför."
  unconfirmed: "Genomfartståg {train} togs in utan bekräftelse på ordern om uppehåll. Det borde ha hållits tills det gav signal 43."
DR-53.17e:
  no-flag: "Genomfartståg {train} togs in för att stanna utan att något visade stopp framför det. Signal 46 b borde ha visats först."
  no-46a: "Genomfartståg {train} togs in för att stanna, men fick inte signal 46 a."
DR-53.20:
  broken: "{train} drogs fram och fick självt avgöra var det skulle stanna. Det borde ha stoppats med signal 46 c."
DR-53.21a:
  in: "{train} anmäldes in utan att slutsignalen hade setts."
  gone: "{train} passerade utan att någon såg efter slutsignalen."
DR-53.21b:
  broken: "{train} ska föra särskilda signaler framtill, och ingen såg efter dem när tåget kom in."
DR-53.22:
  broken: "{train} släpptes fram förbi {thing:thing} utan varsamhetsorder. Det borde ha fått order om särskild varsamhet, eller stoppats utanför och fått signal 47."
DR-53.23:
  exit: "{train} hade gått förbi en signal i stopp och sattes i gång med en annan signal än 51. Bara 51 eller 52 får användas."
  signal: "{train} hade gått förbi {thing:thing}, som sedan ställdes eller frigavs för det. Tåget borde ha flyttats bara med handsignal 51 eller 52."
  unordered: "{train} hade gått för långt, och sattes i rörelse utan tågexpeditörens order. Det borde ha stått stilla tills han gav den."
DR-53.24:
  foul: "{train} fick flytta sig fast något stod i vägen. En blick på {thing:thing} hade visat det."
  late: "Föraren på {train} bad att få flytta tåget, och inget hindrade det. Han borde ha fått signal 48 till svar inom {minutes} min."
  wagons: "{train} fick flytta sig mot vagnarna på spår {track}. Det borde ha stått kvar tills de var borta."
  shunting: "{train} fick flytta sig mot den pågående växlingen. Det borde ha fått vänta."
  broken: "{train} fick flytta sig mot växlar som {other} hade fått lov att gå över. Det borde ha fått vänta."
DR-53.25a:
  late: "{train} hölls utanför mer än 10 min över sin gångtid, utan att blockstället bakom fick veta det."
DR-53.25b:
  late: "{train} hölls utanför medan förbindelsen var bruten, så att ett annat tåg kunde komma efter. Personalen borde ha fått order att skydda det bakåt."
DR-54.1:
  brakes: "{train} skickades fast föraren hade begärt mer bromskraft. Fler bromsar borde ha bemannats, eller vagnar satts av."
DR-54.2:
  overload: "{train} skickades med full hastighet och för få bromsar för sin vikt. Det borde ha fått varsamhetsorder om lägre hastighet, eller lämnat vagnar."
  authority: "Hastigheten för {train} sattes ned utan bemyndigande. Tågledaren borde först ha tillfrågats."
  late: "Tågledaren fick inte inom {minutes} min veta att {train} går med nedsatt hastighet."
DR-54.3:
  power-brake: "{train} skickades med kraftbromsen ur bruk och obemannade skruvbromsar. De borde först ha bemannats."
  screw-brakes: "{train} skickades på skruvbromsar med sin vanliga hastighet. Det borde ha fått varsamhetsorder om högst 60 km/tim."
DR-55.1:
  power: "{train} skickades fast loket inte orkar uppför stigningen. Det borde ha fått förstärkningslok."
  authority: "{train} fick förspann utan bemyndigande. Tågledaren borde först ha tillfrågats."
DR-55.4:
  train: "{train} skickades utan besked om påskjutningen. Det borde först ha underrättats."
  line: "{train} skickades med ett påskjutningslok som återvänder, utan att banbevakningen visste det. Den borde först ha underrättats."
DR-55.5:
  unseen: "Ett lok skickades efter {train} under gång, i mörker eller dimma. Tåget borde ha stoppats först."
  no-leave: "Ett lok skickades för att ansluta till {train} under gång. Trafikinspektörens medgivande borde först ha inhämtats."
DR-55.7:
  late: "Förstärkningsloket till {train} anmäldes inte inom {minutes} min. Både tågledaren och maskinbefälet borde ha fått besked, och vid förspann även nästa station."
BF-03.4:
  bell: "Bommarna fälldes efter {seconds} s ringning. Klockan borde ha ringt i minst 15."
  fast: "Bommarna fälldes hastigt. Det ska ta minst 15 s, så att de vägfarande hinner undan."
HR-bridge.1:
  hanging: "Bron låstes upp medan {thing:thing} hängde kvar i kör. Den borde ha förblivit låst tills signalen var lagad."
  vessel: "Bron började stängas medan fartyget ännu var på väg igenom. Den borde ha stått öppen tills farleden var fri."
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
HR-crossing.1:
  broken: "{train} kom inom synhåll medan vägen ännu var öppen. Bommarna borde då ha varit fällda."
  late: "{train} var nära, och vägen stängdes inte så snart det var möjligt."
  lifted: "Bommarna lyftes med {train} inom synhåll. De borde ha legat nere tills tåget var förbi."
HR-crossing.2:
  late: "{train} hade passerat och inget annat tåg var nära, men vägen öppnades inte inom {minutes} min."
HR-order.1:
  unordered: "”Klart {train}” gavs fast {other} skulle ha sträckan först. Bara tågledaren kan ändra den följden."
  not-held: "”Klart {train}” gavs medan {other}, som nu måste invänta det, redan hade fått lov att gå vidare."
HR-tail.1:
  klart: "”Klart {train}” gavs fast {other} hade kommit utan slutsignal. Sträckan borde ha hållits stängd tills man visste att tåget var helt."
  broken: "{train} anmäldes in fast slutsignalen saknades. Sträckan borde ha hållits spärrad tills man visste att tåget var helt."
