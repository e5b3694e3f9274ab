"""What is drawn on the play screen: a module for each thing, each a plain function from a seat's view to a canvas."""
