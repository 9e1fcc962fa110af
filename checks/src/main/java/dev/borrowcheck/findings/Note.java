package dev.borrowcheck.findings;

import org.jspecify.annotations.Nullable;

/** One piece of evidence for a finding. It has no place if it lies in a class file or a model. */
public record Note(String text, @Nullable Place place) {}
