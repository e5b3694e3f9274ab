"""Playing together: hosting and joining, the lobby, and a seat in a game that others share."""
