goal-trains: Get every train through.
goal-rule: "Keep the rule: {title}."
passed: PASSED
failed: NOT PASSED
headline: "{title}: {verdict}, score {score}"
trains: "Trains in: {arrived} of {total}."
duties: "Duties met: {met} of {arose}."
cleared: "The controller had to clear the line at {time:clock}."
delay: "Delay caused: {minutes} min."
area: "{area} {score}"
areas: "By area: {areas}."
unfinished: "The run ended while the script was still at line {line}: {text}"
goal-missed: "Goal not reached: {text}"
accident: "{time} ACCIDENT: {text}"
finding: "{time} {level} {rule} ({cite}), {seat}: {text}"
refused: "{time} refused, {seat}: {command}: {text}"
no-duty: The player met no duty, and doing nothing does not pass.
recovered: "{file}: the game was broken off without being closed. It is taken up at {time:clock}, where the record ends."
saved: "Saved: {file}"
written: "Written: {file}"
tally: "{passed} of {total} passed."
unusable: CANNOT BE USED
running: Running
so-far: "The game is not over: it stands at {time:clock}."
person: "{name} ({seats}): {verdict}, score {score}"
lessons: Lessons
networks: Networks
drills: 'To practise one rule, play its id. "trainer rules" lists them.'
reconstructed: reconstructed
part: {core: core duty, full: further duty, unjudged: not judged}
tag: {core: core, unjudged: not judged}
book:
  unjudged: Not judged in D.R. §§ 45–55
  parts: >-
    The core duties are those of everyday working. The further duties are judged only under the full rulebook; in a
    game of core duties, colleagues see to them.
  reconstructed: >-
    * marks a reconstructed rule: only a commentary survives of D.R. §§ 37–44, and HR rules are our own. Also
    reconstructed are the time limits, “Nej”, the conditional “Kan” and “Klart”, the register's columns,
    the wording of the order forms, and how hand signals and whistles looked and sounded.
why: "Why: {why}"
try-drill: "Practise it: trainer play {rule}"
fine:
  network: "{file}: fine. Places: {places}. Trains: {trains}."
  lesson: "{file}: fine. A lesson for {seat}."
  drill: "{file}: fine. A drill for {seat}."
  unreached: '{file}: warning: computer staff do not reach the goal "{text}". Check its event, and the lesson''s start and end.'
  save: "{file}: fine. A saved game of {seat} at {time:clock}."
  script: "{file}: fine. Steps: {lines}."
  script-alone: "{file}: its steps ({lines}) are known commands. To check its trains and things too, name its lesson or network before it."
