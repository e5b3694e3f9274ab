"""What is built: places, tracks, routes, locking tables and timetables, and how they are read and planned."""
