"""What happens: trains, apparatus, people, wires and faults. Commands go in; events and views come out."""
