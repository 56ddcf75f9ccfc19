package io.tartandb;

import java.util.List;

/**
 * What {@link Database#recover} saved.
 *
 * @param rows how many are back in their tables
 * @param strayRows how many could not be placed, and are in the table {@code lost_and_found}
 * @param problems the damage that was met, up to a hundred places; empty if every row was reached
 */
public record RecoveryReport(long rows, long strayRows, List<String> problems) {
    public RecoveryReport {
        problems = List.copyOf(problems);
    }
}
