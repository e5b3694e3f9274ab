not-installed: >-
  För att släppa in webbläsare behövs tillägget web, som inte är installerat. Starta värden i programmets mapp med
  ”python3 run.py host MÅL --web”, så installeras det. Har du installerat programmet med pip kör du pip install ".[web]"
  i den mappen.
port-busy: Port {port} används redan, så sidan kan inte få den. Välj en annan med --web-port.
page:
  language: På svenska
  code: Kod
  about-code: Den får du av värden. Instruktören anger instruktörens kod.
  name: Ditt namn
  about-name: Det syns för de andra. Har du varit med förut får du tillbaka dina tjänster med samma namn.
  join: Gå med i spelet
  starting: Lyktorna tänds…
  lost: Förbindelsen med värden är bruten. Försöker igen… Du får behålla dina tjänster.
  needs-script: Spelet behöver JavaScript. Tillåt det för den här sidan.
  again: Gå med igen
  anew: Annan kod eller annat namn
end:
  left: Du har lämnat spelet.
  closed: Värden har stängt spelet.
  replaced: Du har öppnat spelet i ett annat fönster, och det fortsätter där.
  full: Värden har inte plats för fler webbläsare. Det går bara med {limit} åt gången. Försök igen när någon har gått,
    eller anslut med själva programmet.
  failed: Något gick fel med din skärm på värdens dator. Du får behålla dina tjänster.
  flood: Den här sidan har skickat för mycket på en gång, och värden har brutit förbindelsen.
  malformed: Värden kunde inte läsa ett meddelande från den här sidan och har brutit förbindelsen.
refusal:
  code: Hit kommer du bara med koden.
  origin: Bara spelets egen sida får be om det här.
  name: Spelet svarar inte på det här namnet. Använd adressen som står på värdens skärm.
  large: Det är för långt för att vara en kod och ett namn.
  nothing: Här finns ingenting.
