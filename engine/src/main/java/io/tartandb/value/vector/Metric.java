package io.tartandb.value.vector;

/** A way to measure how far apart two vectors are. */
public enum Metric {
    /** One minus the cosine of the angle between them, from 0 to 2. A vector of zeros has no angle, and so no distance. */
    COSINE,
    /** The Euclidean distance. */
    L2
}
