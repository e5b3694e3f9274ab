// Linked round the sketch's loop(), which is left as it is. A chip that spins costs the simulator a whole core, so
// between two turns it dozes until the next interrupt: a byte, or the clock's tick each millisecond.
#include <Arduino.h>
#include <avr/sleep.h>

extern "C" void __real_loop();

extern "C" void __wrap_loop() {
  __real_loop();
  if (!Serial.available()) sleep_mode();
}
