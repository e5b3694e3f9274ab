# Vad en nybörjare kan tänkas skriva för ett kommando. Orden lyds aldrig: de avgör bara vad som föreslås.
throw: dra, lägg om, ställ, ställ om, sätt, flytta, byt, vrid, växel, växla, veva
lock: dra, fäll, lägg, lägg tågväg, ställ, sätt, förregla, tågväg
unlock: öppna, lossa, lägg tillbaka, återställ, utlös, frige
clear: öppna, dra, ställ, sätt, signal, signalera, höj, veva, ge kör, grönt
restore: stäng, signal, ställ tillbaka, lägg tillbaka, återta, stopp, stoppa, rött, sänk
release: tillåt, frigör, släpp
route: lägg, lägg tågväg, ställ tågväg, sätt tågväg, beordra, beordra tågväg
announce: kungör, meddela, tågvägen klar
ready: färdig, klar, redo
look: inspektera, kontrollera, kolla, kolla på, titta, titta på, se på, se efter, undersök, granska, syna
mend: laga, fixa, reparera, rätta, rätta till, ordna, flytta, röj, ta bort
watch: kolla, kontrollera, bevaka, se
go: gå till, promenera, spring, spring till
kan: fråga, begär, får
klart: acceptera, godkänn, godta, bevilja, medge, tillåt, ja, klar, ta emot
nej: neka, vägra, avslå, avböj
ut: ute, avgått, anmäl ut
in: inne, ankommet, anmäl in
depart: avgå, starta, skicka, skicka iväg, kör
stop: stanna, stopp, hejda
show: flagga, vinka, signalera
tell: informera, varna, berätta
write: utfärda
hand: ge, lämna, lämna över
say: prata, tala, ropa
sign: skriv under, underteckna, kvittera
ask: fråga, begär, be om lov
open: sväng, öppna bro, öppna bron
close: stäng bro, stäng bron
wave: båt, fartyg
ring: klocka, varna
shut: stäng, sänk, bommar, bommarna, fäll bommarna, stäng bommarna
lift: öppna, höj, bommar, bommarna, lyft bommarna, öppna bommarna
take: hämta, plocka
return: lägg tillbaka, sätt tillbaka
