package dev.npi.cli.workbench;

import java.nio.file.Path;

/**
 * A file that the page may refer to.
 *
 * @param name what messages and commands call it. It is a label, and is never opened
 * @param path where it is, which no request chooses
 */
public record Upload(String name, Path path) {}
