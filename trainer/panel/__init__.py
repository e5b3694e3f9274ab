"""A real lever frame on a serial port, which speaks C/MRI."""
