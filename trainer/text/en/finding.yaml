# What happened and what should have, for each way in which a rule can be broken. "late" is a limit that ran out.
DR-37.2:
  unlisted: "{train} was sent under single-line working, though the controller's order does not list it. It should have waited for his word."
  right: "{train} was sent onto the right-hand track with no order for it. It should have kept to the left."
  closed: "{train} was sent onto its own track, which is closed. It should have taken the right-hand track, as ordered."
DR-37.9:
  broken: "{train} was sent without being told of the single-line working. It should have had that in writing first."
DR-38.1:
  late: "{train} ran on the wrong track, where the line block does not follow it, and was not reported by wire within {minutes} min."
DR-38.2:
  too-soon: "The post went back to being a block post with its wires still down. It should have stayed a signal post."
  late: "The post could reach neither neighbour, but went on dividing the line. It should have become a signal post within {minutes} min."
DR-38.3:
  broken: "{place}, where single and double track meet, was made a signal station. It should have stayed a block station."
DR-38.5:
  late: "The stations on each side were not told within {minutes} min that {place} had changed between block station and signal station."
  unasked: "{place} was made a signal station with no word from the controller. It should have stayed a block station."
DR-39.1:
  broken: "{train} was sent out of its turn. {other} was to use the section first."
  opposing: "{train} was sent against {other}, which had been reported out and was on the line. It should have waited until {other} was in."
DR-39.3a:
  broken: "{train} was sent into the section before {other} had been reported out of it. It should have waited for that “in”."
DR-39.3b:
  broken: "{train} was sent without “Klart {train}” from {station}. The section should have been asked for and granted first."
DR-40.1a:
  late: "{train} had gone and the signal was back at stop, but the section was not blocked behind it within {minutes} min."
  early: "The section was blocked for {train}, which had not left. That should follow the real departure."
DR-40.1b:
  outside: "The section was freed before all of {train} was inside the signal. It should have stayed blocked until then."
  missing: "The section was freed though {train} had no tail signal. It should have stayed blocked until the train was known to be whole."
  unseen: "The section was freed behind {train} without its tail signal having been seen. The block cannot tell that a train is whole."
  hanging: "The section was freed behind {train} while {thing:thing} hung at clear. A stop signal should have been put out first."
DR-40.5:
  occupied: "The block was treated as empty while {train} was in it. That should have waited until the train was out."
  alone: "The block was reset before {other} had agreed that it was empty. Both ends should have said so."
DR-40.6:
  sent: "With the line block out, {train} was sent before {other} had been reported in. It should have waited for that report."
  late: "The line block was out, but {train} was not reported by wire within {minutes} min."
DR-40.7a:
  klart: "{train} was sent under single-line working without “Klart {train}”. The section should have been asked for, as on single track."
  late: "Under single-line working every train is reported by wire, but {train} was not within {minutes} min."
DR-40.7b:
  broken: "{train}, the first train after the obstruction, was sent without “Klart {train}”. The section should have been asked for."
DR-41.3a:
  broken: "{train} was reported in before all of it was inside the home signal. The report should have waited."
DR-41.3b:
  hanging: "{train} was reported in while {thing:thing} hung at clear with nothing in its place. The stop board should have been out first."
  broken: "{train} was reported in while {thing:thing} still showed clear. The signal should have gone back to stop first."
DR-41.3c:
  late: "{train} was in and its signal at stop, but the section was not given back within {minutes} min, by “{train} in” or by the line block."
DR-41.4a:
  early: "{train} was reported out before it had left. “Ut” should follow the real departure."
  late: "{train} had left, but “{train} ut” was not sent within {minutes} min."
DR-41.4b:
  missing: "“{train} {word}” carried no time, though it was {real:clock} and not {booked:clock} as booked. The real time should have been added."
  needless: "“{train} {word}” carried a time, though the train kept its booked {booked:clock}. The time should have been left out."
  wrong: "“{train} {word}” gave {stated:clock}. It should have given the real time, {real:clock}."
DR-41.5a:
  granted: "The block post gave “Klart {train}”. Only a block station can, so the answer should have been “Nej”."
  asked: "“Kan {train} avgå?” went to {post}, which is a block post. It should have gone to {station}."
DR-41.5b:
  late: "{thing} never got the report on {train}, which should have gone there too."
DR-41.8a:
  granted: "“Klart {train}” was given while {other} held the section the other way. The answer should have been “Nej”."
  gone: "“Klart {train}” was given while {other} was in the section, going the other way. The answer should have been “Nej”."
DR-41.8b:
  kan: "The section was asked for though {train} is not due into it until {due:clock}. That should wait until {limit} min before."
  klart: "The section was granted though {train} is not due into it until {due:clock}. That should wait until {limit} min before."
DR-41.9:
  asked: "A conditional “klart” was asked for {train}. That is only for a train that is to leave right after an opposing one, already on its way, is in."
  used: "{train} was sent on a conditional “klart” before {other} was in. It should have waited for {other}."
DR-41.10:
  broken: "“Klart {train}” was given when {other} had only passed {post}. It should have waited for word from {station} that {other} was in."
DR-41.11:
  unasked: "{train} was granted the right-hand track, though the question had not named it. The answer should have been “Nej”."
  broken: "The “{word}” for {train} did not name the right-hand track, which the train is to take. It should have."
  needless: "The “{word}” for {train} named the right-hand track, though the train keeps to its own. No track should have been named."
DR-41.12:
  late: "The entries for {train} were not signed within {minutes} min of the train being dealt with."
DR-41.13:
  broken: "“Klart {train}” was given while the unused grant for {other} still stood. That should have been cancelled first."
DR-41.14:
  out: "The section was given to {train} while the banking engine of {other} was still out in it. That should have waited until it was back."
  behind: "{train} was reported in without its banking engine. The report should have waited until that was in too."
  unnamed: "“{train} {word}” did not mention the banking engine. It should have been named."
DR-41.15:
  out: "The section was given to {train} while {other} was still out on part of it. That should have waited until {other} was back."
  unnamed: "The “{word}” for {train} did not say that it runs only part of the way and comes back. It should have."
DR-42.1:
  broken: "The report on {train} went by telephone, though the telegraph was working. It should have been telegraphed."
DR-43.1:
  called-clear: "The line to {station} was reported clear with no word that the obstruction was gone. That should have waited for the lengthman."
  sending: "{train} was sent towards a reported obstruction. It should have waited until the line was reported clear."
  klart: "“Klart {train}” was given for an obstructed section. The answer should have been “Nej”."
  late: "The obstruction was not passed on to the other end of the section within {minutes} min."
DR-43.6:
  late: "The obstruction board towards {thing} was not changed within {minutes} min. It should be up while the line is obstructed, and only then."
  down: "The obstruction board towards {thing} was taken down with the line still obstructed. It should have stayed up."
DR-45.1a:
  broken: "Through train {train} was taken over track {track}, though the main track, {main}, was free for it."
DR-45.1b:
  broken: "{train} was put further from the station house than {other}, so its passengers must cross a track. It should have kept track {track}."
DR-45.5:
  broken: "{train} was let in on track {track} while the staff expected it on track {booked}. They should have been told of the change."
DR-45.6:
  broken: "{train} was let in on track {track} while its driver expected track {booked}. He should have been told first."
DR-46.2:
  late: "{thing:thing} were left reverse with no train needing them so. They should have gone back to normal within {minutes} min."
DR-46.3:
  wrong: "{train} was given its route though {thing:thing} had been seen to lie wrong. They should have been put right first."
  reported: "The points were reported right for {train}, but {thing:thing} should have lain {lie:word}."
DR-46.4:
  broken: "{thing:thing} were thrown for {train} by someone who was neither rostered nor sent to do it. That was for the {role:role}."
DR-46.5:
  called-away: "The guard was called away from {thing:thing}, which were unlocked, while {train} had leave to run over them. They should have been locked first."
  loose: "{train} was given its route over {thing:thing}, which were neither locked nor guarded. They should have been one or the other."
DR-46.6:
  opened: "The siding was unlocked with no train there to shunt. The points should have stayed locked for the main line."
  late: "With no shunting going on, the siding was not locked and its key put back within {minutes} min."
DR-46.10:
  broken: "The pointsman left his points after the inspection for {train}. He should have stayed until it had run over them."
DR-46.11:
  throw: "The inspected route of {train} was disturbed by throwing {thing:thing}. That should have waited until it had passed."
  unlock: "The inspected route of {train} was disturbed by unlocking {thing:thing}. That should have waited until it had passed."
  shunt: "The shunters were let onto points that {train} had leave to run over. They should have waited until it had passed."
DR-46.12:
  broken: "{train} was given its route over {thing:thing}, which cannot be interlocked, with no caution order. It should have had one first."
DR-46.13a:
  late: "The fault in {thing:thing} was not reported to the dispatcher within {minutes} min."
DR-46.13b:
  broken: "{train} was given its route over {thing:thing}, which are faulty, with no caution order. It should have been told to go slowly."
  late: "The controller was not told of the faulty points within {minutes} min."
DR-47.1:
  broken: "{train} was sent without being told of the changed signal at {station}. It should have had that in writing."
DR-47.2:
  no-train: "{thing:thing} was cleared or released with no train due. It should have stayed at stop."
  wings: "{thing:thing} showed the wrong number of wings for {train}: {wings}, where its route takes {right}."
DR-47.4:
  late: "The lamp of {thing:thing} was not seen to burn. It should have been looked at from the mast within {minutes} min of being lit."
DR-47.5:
  block: "The station block was worked for {thing:thing} by someone other than the dispatcher, who alone may touch it."
  key: "The route-lock key was used for {thing:thing} by someone other than the dispatcher, who alone may touch it."
  through: "The through signal was worked by someone other than the dispatcher, who alone may touch it."
DR-47.6:
  broken: "{thing:thing} was left unguarded at clear for {train}, with another train to be met. Whoever cleared it should have stayed until it was back at stop."
DR-47.8:
  broken: "The signalman cleared a signal without {things:word} at hand. He should have fetched what he lacked first."
DR-47.9a:
  left-clear: "{train} came in on {thing:thing}, which had been left clear behind an earlier train. Each train needs its own clearing."
  clear: "{thing:thing} was cleared with no order from the dispatcher. It should have stayed at stop until he gave one."
  show: "{train} was waved in with no order from the dispatcher. It should have been held until he gave one."
DR-47.9b:
  late: "The dispatcher did not look at {thing:thing} within {minutes} min, to see that it was cleared as he had ordered."
DR-47.10a:
  obeyed: "The signal was cleared for track {track}, though {train} is down for track {booked}. The order should have been queried."
  late: "The order for {thing:thing} was not for the track of {train}, and was not queried within {minutes} min."
DR-47.10b:
  cleared: "The signal was cleared though something was known to be in the way at {thing:thing}. It should have stayed at stop, and the dispatcher been told."
  late: "What was seen at {thing:thing} was not reported to the dispatcher within {minutes} min."
DR-47.10c:
  broken: "{train} was signalled on with the road still open. The barriers should have been down first."
  cart: "{train} was signalled on with a cart shut in between the barriers. It should have been let out first."
  lifted: "The barriers were lifted while {train} had leave to run over the road. They should have stayed down until it had passed."
DR-47.11a:
  late: "{thing:thing} was left clear behind {train}. It should have gone back to stop within {minutes} min."
DR-47.11b:
  broken: "{thing:thing} was put back while {train} had still to clear the points that it locks. It should have waited."
DR-47.12a:
  late: "{thing:thing} was left clear for {train} with a known danger in the route. It should at once have been put to stop."
DR-47.12b:
  unordered: "{thing:thing} was taken back from {train} with no danger and no order from the dispatcher. It should have been left clear."
  broken: "{thing:thing} was taken back when {train} was too near to stop, and with no danger. It should have been left clear."
DR-47.13a:
  earlier: "{train} was not told that {thing:thing} could not be used, though there was time to have {station} tell it."
  exit: "{train} was given the order to go without being told that {thing:thing} could not be used."
DR-47.13b:
  broken: "{train} was waved past {thing:thing} with nobody showing 46 b at the mast. A guard should have stood there."
DR-47.13c:
  untold: "{train} was waved past {thing:thing} without being known to have been told of it. It should have been stopped and told first."
  unheard: "{train} was waved on before it had whistled. Signal 51 should have waited for its signal 40."
DR-47.14a:
  late: "{thing:thing} would not go back to stop, and no stop signal was sent out ahead of it within {minutes} min."
DR-47.14b:
  broken: "{train} was not told that {thing:thing} is void, though there was time to have {station} tell it."
DR-47.14c:
  broken: "{train}, which had not been told of {thing:thing}, came up to a stop board with no detonators. They should have been laid."
DR-47.14d:
  unguarded: "{train} was given its route while {thing:thing} hung at clear, unguarded. A man should have shown 46 b at the mast."
  untold: "{train} was sent without being told that {thing:thing} is void. It should have had that in writing."
DR-47.15:
  late: "The distant signal cannot show “expect stop”, and the lengthman was not told within {minutes} min to put up a caution board."
DR-47.16a:
  broken: "The through signal could not let {train} pass, and it was not shown signal 49 instead."
DR-47.16b:
  broken: "{train} was let in without being told that the through signal is void. It should have had that in writing first."
DR-47.17a:
  cleared: "{thing:thing} was cleared for {train}, which is on the wrong track, where it does not apply. The train should have been signalled by hand."
  no-guard: "{train}, on the wrong track, was waved in with nobody showing 46 b abreast of {thing:thing}. A guard should have stood there."
  unheard: "{train}, on the wrong track, was waved in before it had whistled. Signal 51 should have waited for its signal 40."
DR-47.17b:
  broken: "{train}, on the wrong track, was waved onto the bridge while still moving. It should have been stopped first."
DR-47.17c:
  broken: "{train} was waved in from inside the outer points. The signal should have been given 100 m outside them, at {thing:thing}."
DR-47.18:
  late: "{thing:thing} would not clear, and the dispatcher was not told within {minutes} min."
DR-48.1:
  delegated: "The {role:role} was asked to inspect the route for {train}. The dispatcher must do that himself."
  usurped: "The route for {train} was declared clear by someone who is not its inspector. That is for the dispatcher."
DR-48.3:
  none: "{train} was given its route with no inspection. The route should have been looked over just before."
  stale: "{train} was given its route {minutes} min after the last look at it. Past {limit} min it should have been looked over again."
  post: "{train} was signalled on with no look at {thing:thing} since the last train or change."
  post-defect: "{train} was signalled on though {thing:thing} had been seen to be out of order."
DR-48.4a:
  siding: "{train} was given its route with {thing:thing} lying for the siding. Their key should have been seen in its place, or the points on the spot."
  unseen: "{train} was given its route with no look at {thing:thing}. They should have been seen to lie right."
DR-48.4b:
  defect: "{train} was given its route though the tongue of {thing:thing} had been seen to gape. It should have been put right."
  tongue: "{train} was given its route with no look at the tongue of {thing:thing}, which have no point lock."
DR-48.4c:
  wrong: "{train} was given its route though {thing:thing} had been seen not to protect it. That should have been put right."
  loose: "{train} was given its route though {thing:thing} could be unlocked, by what had been seen of it or its key. It should have been made sure of."
  unseen: "{train} was given its route with no check that it was protected by {thing:thing}. That should have been seen from the key, or on the spot."
DR-48.4d:
  changed: "{train} was given its route with no new look at the siding after the work there, and a wagon stood foul."
  unseen: "{train} was given its route with no look at the wagons in the siding. They should have been seen to stand clear."
  defect: "{train} was given its route though a wagon had been seen to stand foul. It should have been moved and secured."
DR-48.4e:
  changed: "{train} was given its route with no new look along {thing:thing} after the work there, and something lay foul of it."
  unseen: "{train} was given its route with no look along {thing:thing}. It should have been seen to be free."
  defect: "{train} was given its route though something had been seen to lie foul of {thing:thing}. It should have been moved."
DR-48.4f:
  unlit: "{train} was given its route with the shunting signal unlit. It should have been lit first."
  defect: "{train} was given its route though the shunting signal had been seen to allow shunting. It should have been put to stop."
  unseen: "{train} was given its route with no look at the shunting signal. It should have been seen to forbid shunting."
DR-48.4g:
  unseen: "{train} was given its route with no look at the water crane. Its arm should have been seen to lie along the track."
  defect: "{train} was given its route though the crane's arm had been seen across the track. It should have been swung back."
DR-48.4h:
  unlit: "{train} was given its route in the dark with {thing:thing} unlit. The lamp should have been lit first."
  unseen: "{train} was given its route in the dark with no look at the signal lamps since dusk or the last gust. They should have been seen to burn."
DR-48.4i:
  unseen: "{train} was given its route with no look at the staff. They should have been seen at their posts."
  defect: "{train} was given its route though a man had been seen to be away from his post. He should have been fetched."
DR-48.5a:
  thrown: "{thing:thing} were thrown in the way out of {train} while it was still coming in. That should have waited until it had stopped."
  broken: "{train} was let in without its way out being seen clear at {thing:thing}. With no train still to come in there, both ends should have been."
DR-48.5b:
  no-room: "{train} was let in on track {track}, where wagons leave it no room. It should have had another track."
  untold: "{train} was let in towards the wagons on track {track} with no caution order. It should have been told that its route is shortened."
  no-flag: "{train} was let in towards the wagons on track {track} with nobody marking the end of its route. Signal 46 b should have been shown there."
DR-48.5c:
  broken: "Shunting went on close to where {train} was to stop. It should have been kept about 200 m off."
DR-48.7a:
  lever: "{train} was given its route without {thing:thing} being seen locked by their route lever at the frame."
  hearsay: "{thing:thing} were taken on the pointsman's word for {train}. They should have been seen on the spot."
DR-48.7e:
  afar: "{thing:thing} were neither seen on the spot nor reported by the pointsman before {train} was given its way out."
DR-48.10:
  changed: "{train} was given its route with no new look at {thing:thing} after the work there."
DR-48.11:
  broken: "{thing:thing} was released before the inspection was finished. Still to be looked at: {things:thing}."
DR-48.12:
  broken: "With the signal out of order the frame proves nothing, yet {thing:thing} had no look on the spot for {train}."
DR-48.13:
  late: "The staff were never told that the route for {train} was inspected. That should have been announced."
DR-48.14:
  broken: "The assistant's report for {train} named {said:word}. It should have named {right:word}, which he was given to inspect."
  late: "The assistant did not report to the dispatcher within {minutes} min that the route for {train} was clear."
DR-49.1:
  sent: "{train} was sent off over the passengers' foot crossing while it stood open. It should have been barred or watched."
  broken: "{train} was let in over the passengers' foot crossing while it stood open. It should have been barred or watched."
  opened: "The foot crossing was opened while {train} had still to run over it. It should have stayed barred, or been watched."
DR-49.3:
  late: "A passenger hung on the step of {train} as it left, and it was not stopped. Signal 46 a or 46 b should have been given at once."
DR-49.4:
  broken: "The passengers of {train} had to use an unlit platform. Its lamps should have been lit."
DR-50.1:
  broken: "{train} was given leave to move while {other} was moving where the two could meet. It should have waited for {other}."
DR-51.1:
  broken: "The order to {train} was on form {form}. It belongs on form {right}."
DR-51.2:
  broken: "{train} was given an order by word of mouth that should have been written and signed for."
DR-51.3:
  broken: "{train} was sent on when its {missing:word} had not had the written order. Both driver and guard should have."
DR-51.5a:
  late: "{thing} was not told within {minutes} min whether {train} had got its order."
DR-51.5b:
  broken: "{train} was let in on track {track} with no confirmation that it had been told. It should have been told here."
DR-51.6:
  broken: "The signal was cleared before {train} had been told of track {track}. It should have stayed at stop until then."
DR-52.3:
  broken: "{train} was sent from its first station unchecked. Its signals, and that its guard was on duty, should have been seen to."
DR-53.1:
  other-signal: "{train} was shown signal {signal} as its order to go. That should be signal 49."
  no-49: "{train} was to run through, but had to stop for want of signal 49."
  no-50: "{train} passed without being shown signal 50."
DR-53.2:
  not-his: "{train} was given signal 49 by someone who is not in charge. Only the dispatcher gives the order to go."
  unclear: "Signal 49 was given far from the platform, where {other} could have taken it for its own. It should be given beside {train}."
DR-53.3e:
  broken: "{train} was sent without the order that was waiting for it. That should have been handed over first."
  notice: "{train} was sent without an order about {subject:word}. It should have had one first."
DR-53.3f:
  broken: "Extra train {train} was sent with the line staff unwarned. They should have been told, or the train given a caution order."
  trial: "Trial train {train} was sent with the line staff unwarned. It should have waited until they knew, for no caution order will do."
DR-53.3h:
  broken: "{train} was given the order to go with {thing:thing} at stop. The signal should have been cleared first."
DR-53.3i:
  broken: "{train} was sent from a meal stop without being called out in the waiting rooms."
DR-53.3j:
  broken: "{train} was given the order to go before its guard had reported ready."
DR-53.3m:
  shunting: "{train} was sent while shunting went on across its way out. The shunting should have been stopped first."
  wagons: "{train} was sent with wagons standing ahead of it on track {track}. It should have waited until they were gone."
DR-53.3n:
  broken: "{train} was sent on a changed timetable without the controller's special order. It should have waited for that."
DR-53.5:
  broken: "{train} was given the order to go before {earliest:clock}, the earliest that it may leave."
DR-53.6:
  not-in: "The driver of {train} was told with signal 48 that {other} was in. It was not, so the answer should have been 46 a."
  late: "The driver of {train} asked whether the crossing train was in, and got neither 48 nor 46 a."
DR-53.7b:
  turn: "With no reporting possible, {train} was sent out of its turn. It should have waited for {other}."
  doubt: "With no reporting possible, {train} was sent though {other} had come without a tail signal. It should have been held."
  untold: "{train} was sent unreported with no caution order. It should have been warned that the section might be occupied."
DR-53.7c:
  broken: "With no reporting possible, {train} was sent too soon after {other}. It should have waited until {earliest:clock}."
DR-53.7d:
  broken: "{train} was sent though the last word of {other} was that it stood held ahead. It should have waited until {earliest:clock}."
DR-53.7e:
  late: "The traffic inspector was not told within {minutes} min that {train} had gone unreported."
DR-53.8:
  broken: "{train} was sent past its booked stop. Signal 48 should have been exchanged with its guard first."
DR-53.9:
  broken: "{train} left carrying the signal for extra train {other}, and nobody looked. It should have been watched as it left."
DR-53.10:
  stops: "The through signal allowed {train} to pass, though it has a stop here. It should have shown “no passing”."
  withheld: "{train} was to run through, but the through signal was left at “no passing”. It should have been cleared."
DR-53.11c:
  occupied: "{train} was let in on track {track}, where {other} was standing. It should have been held outside."
  obstacle: "{train} was let in though something was known to be in the way at {thing:thing}. It should have been held outside."
  shunting: "{train} was let in while shunting went on across its route. The shunting should have been stopped first."
DR-53.12a:
  obstructed: "Through train {train} was signalled in with the line ahead obstructed. It should have been held outside."
  bridge: "Through train {train} was signalled in while the bridge ahead had leave to open. It should have been held outside."
  turn: "Through train {train} was signalled in before its turn to go on. It should have been held outside."
  occupied: "Through train {train} was signalled in with another train in the section ahead. It should have been held outside."
  klart: "Through train {train} was signalled in before the section ahead was granted. It should have been held outside."
  order: "Through train {train} was signalled in though an order was waiting for it. It should have been held outside."
  signal: "Through train {train} was signalled in though the exit signal cannot clear. It should have been held outside."
  further: "Through train {train} was signalled in though something here or on the line keeps it from going on. It should have been held outside."
DR-53.12b:
  broken: "Through train {train} was signalled in early enough to pass before {earliest:clock}. It should have been held."
DR-53.12c:
  broken: "Through train {train} was signalled in with {thing:thing} still at stop. The exit signal should have been cleared first."
DR-53.13:
  broken: "The signal was cleared for {train}, which is not expected until {expected:clock}. That should wait until 15 min before."
DR-53.13a:
  broken: "{train}, first in at its crossing with {other}, was signalled before it had whistled. The signal should have waited for that."
DR-53.13b:
  broken: "With shunting going on close by, {train} was signalled before it had whistled. The signal should have waited for that."
DR-53.14:
  none: "{train} came to its booked stop without being shown signal 46 c."
  unseen: "Signal 46 c was shown to {train} far from where it was to stop. It should be given on the platform."
DR-53.15:
  no-14: "Passengers were waiting for {train}, but it was not shown signal 14 in time to answer and stop."
  no-47: "Passengers were waiting for {train}, but it was not shown signal 47 until it answered."
  no-46c: "{train} answered the call to stop, but was not shown where. Signal 46 c should have followed."
DR-53.16:
  no-14: "{train} could not go on, but was not shown signal 14 in time to answer and stop."
  no-47: "{train}, which stops only on request, could not go on. It should have been shown signal 47 until it answered."
  no-46c: "{train} could not go on and answered signal 47, but was not shown where to stop. Signal 46 c should have followed."
DR-53.17b:
  broken: "{train} had to be held for an obstruction that was known before it left its last stop. It should have been told there."
DR-53.17d:
  early: "Through train {train}, which did not know that it must stop, was let in before its signal 43. It should have been held outside."
  unconfirmed: "Through train {train} was let in with no confirmation of its order to stop. It should have been held until its signal 43."
DR-53.17e:
  no-flag: "Through train {train} was let in to stop with nothing showing stop ahead of it. Signal 46 b should have been shown first."
  no-46a: "Through train {train} was let in to stop, but was not shown signal 46 a."
DR-53.20:
  broken: "{train} was drawn forward and left to find its own stopping place. It should have been stopped with signal 46 c."
DR-53.21a:
  in: "{train} was reported in without its tail signal having been seen."
  gone: "{train} passed without anyone looking for its tail signal."
DR-53.21b:
  broken: "{train} should carry special signals at its front, and nobody looked for them as it came in."
DR-53.22:
  broken: "{train} was given its route past {thing:thing} with no caution order. It should have been told to take special care, or been stopped outside and shown signal 47."
DR-53.23:
  exit: "{train} had run past a signal at stop, and was moved on with a signal other than 51. Only 51 or 52 may move it."
  signal: "{train} had run past {thing:thing}, which was then cleared or released for it. It should have been moved only by hand signal 51 or 52."
  unordered: "{train} had overrun, and was moved with no order from the dispatcher. It should have stood until he gave one."
DR-53.24:
  foul: "{train} was allowed to move with something in its way. A look at {thing:thing} would have shown it."
  late: "The driver of {train} asked to move, and nothing hindered it. He should have been answered with signal 48 within {minutes} min."
  wagons: "{train} was allowed to move towards the wagons on track {track}. It should have stood until they were gone."
  shunting: "{train} was allowed to move towards the shunting. It should have been made to wait."
  broken: "{train} was allowed to move towards points that {other} had leave to run over. It should have been made to wait."
DR-53.25a:
  late: "{train} was kept outside more than 10 min past its running time, and the block place behind it was not told."
DR-53.25b:
  late: "{train} was kept outside with the wires down, so another train might follow it. Its crew should have been told to guard its rear."
DR-54.1:
  brakes: "{train} was sent though its driver had asked for more brakes. More should have been manned, or load taken off."
DR-54.2:
  overload: "{train} was sent at full speed with too few brakes for its load. It should have had a caution order for a lower speed, or load taken off."
  authority: "The speed of {train} was lowered without authority. The controller should have been asked first."
  late: "The controller was not told within {minutes} min that {train} runs at a lower speed."
DR-54.3:
  power-brake: "{train} was sent with its power brake out and nobody at the screw brakes. They should have been manned first."
  screw-brakes: "{train} was sent on screw brakes at its usual speed. It should have had a caution order for 60 km/h at most."
DR-55.1:
  power: "{train} was sent though its engine cannot manage the climb. It should have had a second engine."
  authority: "{train} was given a pilot engine without authority. The controller should have been asked first."
DR-55.4:
  train: "{train} was sent without being told that it is banked. It should have been told first."
  line: "{train} was sent with a banking engine that comes back, and the line staff did not know. They should have been told first."
DR-55.5:
  unseen: "An engine was sent after {train} on the move, in darkness or fog. The train should have been stopped for it."
  no-leave: "An engine was sent to join {train} on the move. The traffic inspector's leave should have been had first."
DR-55.7:
  late: "The extra engine on {train} was not reported within {minutes} min. The controller and the engine foreman should both have been told, and for a pilot engine the station ahead too."
BF-03.4:
  bell: "The barriers were lowered after {seconds} s of ringing. The bell should have rung for at least 15."
  fast: "The barriers were dropped quickly. They should take at least 15 s, so that the road can clear."
HR-bridge.1:
  hanging: "The bridge was unlocked while {thing:thing} hung at clear. It should have stayed locked until the signal was mended."
  vessel: "The bridge was wound shut while the vessel was still passing. It should have waited until the fairway was clear."
  train: "The bridge was unlocked with {train} between its signals. It should have waited until the train was clear."
  no-leave: "The bridge was unlocked without leave from {stations}. Both stations should have given it."
HR-bridge.2:
  leave: "{bridge} was given leave to open while {train} had the section. Leave should have been refused."
  sent: "{train} was sent while {bridge} had leave to open. It should have waited until the bridge was reported locked."
HR-bridge.3:
  unlocked: The bridge was reported locked when it was not.
  unseen: The bridge was reported locked with no look at its lock and rail ends after the opening.
  defect: The bridge was reported locked though its rail ends had been seen not to meet. They should have been put right.
HR-bridge.4:
  late: "A vessel was waiting and no train was due, but leave to open was not asked for within {minutes} min."
HR-crossing.1:
  broken: "{train} came in sight with the road still open. The barriers should have been down by then."
  late: "{train} was close, and the road was not closed as soon as it could have been."
  lifted: "The barriers were lifted with {train} in sight. They should have stayed down until it had passed."
HR-crossing.2:
  late: "{train} had passed and no other was near, but the road was not opened within {minutes} min."
HR-order.1:
  unordered: "“Klart {train}” was given though {other} was to use the section first. Only the controller can change that order."
  not-held: "“Klart {train}” was given while {other}, which must now wait for it, already had leave to run on."
HR-tail.1:
  klart: "“Klart {train}” was given though {other} had come without a tail signal. The section should have stayed closed until it was known to be whole."
  broken: "{train} was reported in though it had no tail signal. The section should have stayed closed until it was known to be whole."
