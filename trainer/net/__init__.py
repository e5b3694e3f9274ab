"""Playing together: a host whose world is the only truth, and clients that get their own seats' views."""
