$head

$about_settings
const byte ADDRESS = $address;
const long BAUD = $baud;
const byte FRAMING = SERIAL_8N$stop_bits;
const int INPUT_BYTES = $input_bytes;
const int OUTPUT_BYTES = $output_bytes;
const int FIRST_BIT = $first_bit;

$about_quiet
const unsigned long QUIET_MS = $quiet_ms;
$about_stroke
const unsigned long STROKE_MS = $stroke_ms;

$about_uses
enum Use { SWITCH, LAMP, BELL };

struct Wiring {
  byte pin;
  Use use;
  int bit;
  byte active;
};

$about_wires
const Wiring WIRES[] = {
$wires
};
const int WIRE_COUNT = sizeof WIRES / sizeof WIRES[0];

$about_frames
const byte SYN = 0xFF, STX = 0x02, ETX = 0x03, DLE = 0x10;

byte frame[2 + OUTPUT_BYTES];
int frameLength = 0;
bool inFrame = false;
bool escaped = false;
byte previous = 0;
unsigned long lastHeard = 0;

$about_state
bool wanted[WIRE_COUNT];
bool isOn[WIRE_COUNT];
bool hasRung[WIRE_COUNT];
unsigned long changedAt[WIRE_COUNT];
unsigned int restMs[WIRE_COUNT];

void drive(int n, bool on) {
  isOn[n] = on;
  changedAt[n] = millis();
  digitalWrite(WIRES[n].pin, on ? WIRES[n].active : !WIRES[n].active);
}

$about_bell
void workBell(int n) {
  unsigned long elapsed = millis() - changedAt[n];
  if (!wanted[n]) hasRung[n] = false;
  if (isOn[n]) {
    if (!wanted[n] || elapsed >= STROKE_MS) {
      restMs[n] = elapsed;
      drive(n, false);
    }
  } else if (wanted[n] && !hasRung[n] && elapsed > restMs[n]) {
    hasRung[n] = true;
    drive(n, true);
  }
}

$about_poll
void sendInputs() {
  Serial.write(SYN);
  Serial.write(SYN);
  Serial.write(STX);
  Serial.write('A' + ADDRESS);
  Serial.write('R');
  for (int i = 0; i < INPUT_BYTES; i++) {
    byte value = 0;
    for (int n = 0; n < WIRE_COUNT; n++) {
      int place = WIRES[n].bit - FIRST_BIT;
      if (WIRES[n].use == SWITCH && place / 8 == i && digitalRead(WIRES[n].pin) == WIRES[n].active) {
        bitSet(value, place % 8);
      }
    }
    if (value == STX || value == ETX || value == DLE) Serial.write(DLE);
    Serial.write(value);
  }
  Serial.write(ETX);
}

$about_transmit
void takeOutputs() {
  for (int n = 0; n < WIRE_COUNT; n++) {
    if (WIRES[n].use == SWITCH) continue;
    int place = WIRES[n].bit - FIRST_BIT;
    wanted[n] = bitRead(frame[2 + place / 8], place % 8) == WIRES[n].active;
  }
}

$about_obey
void obeyFrame() {
  if (frameLength < 2 || frame[0] != 'A' + ADDRESS) return;
  if (frame[1] == 'P' && frameLength == 2) {
    sendInputs();
    lastHeard = millis();
  } else if (frame[1] == 'T' && frameLength == 2 + OUTPUT_BYTES) {
    takeOutputs();
    lastHeard = millis();
  }
}

$about_receive
void receive(byte value) {
  if (!escaped && value == STX) {
    inFrame = previous == SYN;
    frameLength = 0;
  } else if (!escaped && value == ETX) {
    if (inFrame) obeyFrame();
    inFrame = false;
  } else if (escaped || value != DLE) {
    if (frameLength < (int)sizeof frame) frame[frameLength++] = value;
    else inFrame = false;
  }
  escaped = inFrame && !escaped && value == DLE;
  previous = value;
}

$about_setup
void setup() {
  for (int n = 0; n < WIRE_COUNT; n++) {
    if (WIRES[n].use == SWITCH) {
      pinMode(WIRES[n].pin, INPUT_PULLUP);
    } else {
      drive(n, false);
      pinMode(WIRES[n].pin, OUTPUT);
    }
  }
  Serial.begin(BAUD, FRAMING);
}

$about_loop
void loop() {
  for (int waiting = Serial.available(); waiting > 0; waiting--) receive(Serial.read());
  bool quiet = millis() - lastHeard > QUIET_MS;
  for (int n = 0; n < WIRE_COUNT; n++) {
    if (quiet) wanted[n] = false;
    if (WIRES[n].use == BELL) workBell(n);
    else if (wanted[n] != isOn[n]) drive(n, wanted[n]);
  }
}
