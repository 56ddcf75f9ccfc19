package io.tartandb;

import java.util.List;

/**
 * What {@link Database#importSqlite} or {@link Database#exportSqlite} did.
 *
 * @param rows how many were copied
 * @param leftOut each table, index or trigger that could not be copied, with the reason
 */
public record ConversionReport(long rows, List<String> leftOut) {
    public ConversionReport {
        leftOut = List.copyOf(leftOut);
    }
}
