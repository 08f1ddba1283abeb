package dev.npi.systems;

/** Which bound of survival: the lower is read from the pessimistic rates, and the upper from the optimistic. */
enum Side {
    LOWER,
    UPPER
}
