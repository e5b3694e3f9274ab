"""The colours: a station at dusk, in the paint of its day. None of them carries a meaning alone."""

# Papers
DESK = "#171a1f"
SLATE = "#101216"
BAR = "#2b2620"
GROUND = "#17241c"
PLATFORM = "#4a4639"
WATER = "#173a56"
ROAD = "#453d31"
CABINET = "#4a2f18"
IRON = "#2a2e35"
HOVER = "#4d5560"
CHOSEN = "#4a3d22"  # a list's chosen line
NOTE = "#ecdfbd"
WARNING = "#5c1d18"
ADVICE = "#1d2f3a"

# Inks
TEXT = "#ddd6c6"
BRIGHT = "#fff8e7"
SOFT = "#b9b3a4"
DIM = "#928d82"
RULE = "#54524c"
BRASS = "#e0b354"
RED = "#f2604f"
GREEN = "#74cf7c"
BLUE = "#7fb6ea"
RAIL = "#8b9189"
FOLIAGE = "#2f5a3b"
FALU = "#9c3526"
ROOF = "#6b6f78"
TEAK = "#8a5524"
STEAM = "#c3c9c9"
INK = "#2b2114"
GIRDER = "#c9ced6"
WAGON = "#9a6a4f"
HAY = "#f0d98a"

HEADING = f"bold {BRASS}"
STRONG = f"bold {BRIGHT}"
ALARM = f"bold {RED}"
BUTTON = f"bold {INK} on {BRASS}"
NOTE_BUTTON = f"bold {INK} on #dcc078"
QUIET_BUTTON = f"{BRIGHT} on #454b55"
ENGINE = f"bold #101216 on {STEAM}"
NAME_BOARD = f"bold {INK} on {NOTE}"
RED_FIELD = f"bold {BRIGHT} on #c93a2c"
WHITE_FIELD = f"bold {INK} on {BRIGHT}"

# Lamps. By night, whatever is drawn in one of these inks casts a glow.
RED_LIGHT = "bold #ff5a48"
GREEN_LIGHT = "bold #74e084"
WHITE_LIGHT = "bold #fffdf0"
YELLOW_LIGHT = "bold #ffd257"

# The colours that cranks and levers were painted in.
LEVERS = {
    "signal": "#c93a2c",
    "points": "#3572bd",
    "route": "#2f8a48",
    "bridge": "#2f8a48",
    "derailer": "#8a5a2b",
    "road": "#5b6068",
}
