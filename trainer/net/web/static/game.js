// The visitor's end of his screen: a terminal that fits the window, and a link that comes back by itself.
"use strict";

const FONTS = '"DejaVu Sans Mono", Menlo, "Cascadia Mono", Consolas, monospace';
const USUAL_FONT = 16, SMALLEST_FONT = 6; // px
const SEND_EVERY = 35; // ms, which keeps a moving mouse under the host's limit
const LONGEST_KEYS = 600; // in one message, so that it fits however they are escaped
const PATIENCE = 10000, RETRY_EVERY = 1500; // ms

const [room, element, veil, word, ways] = ["room", "terminal", "veil", "word", "ways"].map(
  (id) => document.getElementById(id),
);
const smallest = JSON.parse(element.dataset.smallest), largest = JSON.parse(element.dataset.largest);
const terminal = borrowTerminal();
let socket = null, unsent = {}, sending = null;

// textual-serve exports nothing, so its xterm.js is caught as it is made. Its own link is left unused, as are the
// addons that open addresses and read the clipboard, and WebGL, which not every computer has.
function borrowTerminal() {
  let caught;
  Object.defineProperty(Object.prototype, "terminal", {
    configurable: true,
    set(made) {
      delete Object.prototype.terminal;
      caught = this.terminal = made;
      const load = made.loadAddon.bind(made);
      made.loadAddon = (addon) => [this.canvasAddon, this.unicode11Addon].includes(addon) && load(addon);
      this.fit = () => {};
      this.connect = () => (this.socket = { send() {} });
    },
  });
  const make = window.onload;
  window.onload = null;
  history.replaceState(null, "", `/?lang=${document.documentElement.lang}`); // it reads options from the address
  make();
  return caught;
}

function fit() {
  const screen = element.querySelector(".xterm-screen");
  let size;
  for (let font = USUAL_FONT; font >= SMALLEST_FONT; font--) {
    terminal.options.fontSize = font;
    size = [
      Math.floor((room.offsetWidth - 1) / (screen.offsetWidth / terminal.cols)),
      Math.floor((room.offsetHeight - 1) / (screen.offsetHeight / terminal.rows)),
    ];
    if (size[0] >= smallest[0] && size[1] >= smallest[1]) break;
  }
  terminal.resize(...size.map((cells, axis) => Math.max(smallest[axis], Math.min(largest[axis], cells || 0))));
}

function send(input) {
  unsent = { ...unsent, ...input };
  if (sending !== null || Object.keys(unsent).length === 0) return;
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(unsent));
  unsent = {};
  sending = setTimeout(() => {
    sending = null;
    send({});
  }, SEND_EVERY);
}

function type(keys) {
  const all = (unsent.keys ?? "") + keys;
  // Too long a paste is cut short, but must still be closed.
  const end = keys.endsWith("\x1b[201~") ? "\x1b[201~" : "";
  send({ keys: all.length > LONGEST_KEYS ? [...all].slice(0, LONGEST_KEYS).join("") + end : all });
}

function tell(text, last = false) {
  word.textContent = text;
  veil.hidden = false;
  ways.hidden = !last;
  if (last) ways.querySelector("a").focus();
}

function connect() {
  const query = new URLSearchParams({ lang: document.documentElement.lang, columns: terminal.cols, rows: terminal.rows });
  const link = (socket = new WebSocket(`${location.origin.replace("http", "ws")}/screen?${query}`));
  let watch = setTimeout(lost, PATIENCE), drawn = 0;

  function drop() {
    clearTimeout(watch);
    link.onmessage = link.onclose = socket = null;
    link.close();
  }
  function lost() {
    drop();
    tell(word.dataset.lost);
    setTimeout(retry, RETRY_EVERY);
  }

  link.binaryType = "arraybuffer";
  link.onclose = lost;
  link.onmessage = ({ data }) => {
    clearTimeout(watch);
    watch = setTimeout(lost, PATIENCE);
    if (typeof data !== "string") {
      if (drawn === 0) terminal.reset();
      terminal.write(new Uint8Array(data));
      drawn += data.byteLength;
      // What comes first only sets the terminal up.
      if (!veil.hidden && drawn > terminal.cols * terminal.rows) {
        veil.hidden = true;
        terminal.focus();
        send({ size: [terminal.cols, terminal.rows] });
      }
    } else if (data) {
      drop();
      tell(data, true);
    }
  };
}

// A WebSocket is not told why it was refused, so a plain request finds out whether the cookie still holds.
async function retry() {
  try {
    const answer = await fetch("/game.js", { method: "HEAD", signal: AbortSignal.timeout(PATIENCE) });
    if (answer.ok) connect();
    else location.reload();
  } catch {
    setTimeout(retry, RETRY_EVERY);
  }
}

terminal.options.fontFamily = FONTS;
terminal.options.theme = { background: getComputedStyle(document.body).backgroundColor };
terminal.onData(type);
terminal.onResize(({ cols, rows }) => send({ size: [cols, rows] }));
// Pasting and zooming stay with the browser. The terminal takes the function keys for the game.
terminal.attachCustomKeyEventHandler((event) => !(event.ctrlKey && !event.altKey && "v+-=0".includes(event.key)));
room.addEventListener("mousedown", (event) => {
  if (event.target === room) event.preventDefault(); // a click in the margin must not take the keyboard away
  terminal.focus();
});
window.addEventListener("focus", () => veil.hidden && terminal.focus());
window.addEventListener("resize", fit);
fit();
connect();
