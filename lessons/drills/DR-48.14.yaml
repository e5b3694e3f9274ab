format: 1
rule: DR-48.14
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher, signalman, assistant], siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:15, track: 2}
        - {at: Dala, arr: 08:22}
seat: Berga/assistant
start: delegate 101
events:
  - {at: 08:01, as: Berga/dispatcher, do: [route 101 in, delegate assistant 101], idle: 3m}
briefing:
  en: >-
    You are the assistant inspector at Berga. Train 101 is on its way from Alby, and will stand at track 2 for some
    minutes before going on to Dala. So far only its way in has been set, and the dispatcher has just asked you to
    inspect it. He is waiting for your word before he lets the train in.
  sv: >-
    Du är biträdande tågvägsinspektör i Berga. Tåg 101 är på väg från Alby och ska stå några minuter på spår 2 innan
    det fortsätter mot Dala. Än så länge är bara infartstågvägen lagd, och tågexpeditören har just bett dig inspektera
    den. Han väntar på ditt besked innan han släpper in tåget.
goals:
  - {when: inspected 101, text: {en: Report to the dispatcher., sv: Anmäl till tågexpeditören.}}
keeps: |
  look track 2
  look frame
  look staff
  announce 101
  inspected 101 in
breaks: |
  look track 2
  look frame
  look staff
  announce 101
  inspected 101 both  # the usual words, though nobody has looked at the way out
