package dev.tilewright.internal.pipeline.review;

/** A person at the queue: the id and name of their token, in a team. */
public record Reviewer(String team, String id, String name) {}
