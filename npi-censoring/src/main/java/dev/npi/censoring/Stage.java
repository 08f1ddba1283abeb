package dev.npi.censoring;

/** One time of a progressive scheme: so many units fail, and then so many are withdrawn. */
public record Stage(double time, long failures, long withdrawn) {}
