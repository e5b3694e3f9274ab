"""What is laid over the play screen or the menu. The clock stands still under a sheet."""
