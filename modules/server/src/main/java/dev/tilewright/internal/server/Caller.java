package dev.tilewright.internal.server;

/** Whose token a request bore. The operator may act in any team, and everyone else in their own. */
record Caller(String id, String name, Rank rank, String team) {}
