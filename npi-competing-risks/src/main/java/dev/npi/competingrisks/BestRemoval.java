package dev.npi.competingrisks;

/**
 * A span of ages in which removing one mode raises survival more than removing any other.
 *
 * @param mode the mode to remove
 * @param from the failure time just after which it takes the lead
 * @param to the failure time at which it loses the lead, or infinity if it keeps it to the end of the data
 */
public record BestRemoval(String mode, double from, double to) {}
