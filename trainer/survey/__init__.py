"""Tools for line builders: import, audit and proof."""
