package dev.borrowcheck.findings;

import java.net.URI;

/**
 * A stretch of a source file.
 *
 * @param start offset of the first character in the decoded text, in UTF-16 units
 * @param end offset after the last character
 * @param line the line of {@code start}, from 1
 */
public record Place(URI file, int start, int end, int line) {}
