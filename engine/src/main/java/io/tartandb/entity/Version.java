package io.tartandb.entity;

import java.time.Instant;
import java.util.Optional;

/**
 * What an entity was for a time.
 *
 * @param start the time of the commit that wrote it
 * @param end the time of the commit that replaced or deleted it, if one has
 */
public record Version<E>(E entity, Instant start, Optional<Instant> end) {}
