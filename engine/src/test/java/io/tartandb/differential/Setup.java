package io.tartandb.differential;

import io.tartandb.Config;

/** The ways of running Tartan that must all give the same answers. */
enum Setup {
    INDEXED_ROWS("off", true, "64M"),
    SPILLING_ROWS("off", false, "64K"),
    COLUMNS("always", false, "64M"),
    INDEXED_SPILLING_COLUMNS("always", true, "64K");

    private final String columnar;
    private final String workMemory;
    final boolean indexed;

    Setup(String columnar, boolean indexed, String workMemory) {
        this.columnar = columnar;
        this.indexed = indexed;
        this.workMemory = workMemory;
    }

    Config config() {
        return Config.defaults()
                .with("strict_types", "off")
                .with("threads", "3")
                .with("columnar", columnar)
                .with("work_memory", workMemory);
    }
}
