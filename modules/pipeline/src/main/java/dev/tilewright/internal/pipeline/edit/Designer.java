package dev.tilewright.internal.pipeline.edit;

/** Who changes a draft: a token's name, in a team. */
public record Designer(String team, String name) {}
