# What a newcomer may type for a command. These words are never obeyed: they only choose what to suggest.
throw: pull, push, switch, set, move, change, turn, reverse, points, point, lever
lock: pull, set, set route, secure, lever, route, reverse
unlock: undo lock, put back, push, open, normal, restore, free, release
clear: open, pull, set, signal, raise, green, proceed, lever, allow
restore: close, shut, signal, put back, replace, reset, stop, danger, red, lower, push
release: allow, permit, authorise, authorize
route: set, set route, set route for, order route, prepare
announce: declare, route clear, clear route
ready: points right, done, ok
look: inspect, check, examine, see, view, search, look at, watch
mend: fix, repair, put right, remove, move, clear, tidy
watch: check, tail, tail signal, look
go: walk, walk to, go to, goto, move, move to, run
kan: ask, offer, can, may
klart: accept, grant, yes, allow, agree, ok, clear, line clear
nej: refuse, reject, deny, no, decline
ut: out, departed, left, report out
in: arrived, report in
depart: dispatch, despatch, start, send, send off, go
stop: hold, halt
show: flag, wave, signal
tell: inform, warn
write: order
hand: give, deliver
say: talk, speak, shout
sign: signature
ask: request, ask leave
open: swing, open bridge
close: shut, close bridge
wave: boat, ship, vessel
ring: bell, ring bell, warn
shut: close, lower, drop, barriers, lower barriers, close barriers
lift: open, raise, barriers, raise barriers, open barriers, lift barriers
take: get, pick up, fetch
return: put back, replace
