package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Suite;

/** The suites, as the command line names them. */
public enum SuiteName {
    TRANSACTIONS,
    SCANS,
    MIXED,
    TPCC,
    TPCH,
    EVERYDAY,
    SHAPES,
    ANALYST,
    FILES,
    PROCESSES,
    STARTUP,
    PAIRS,
    SEGMENTS,
    HISTORY,
    MONITORING,
    WRITERS,
    GROWTH,
    SEARCH,
    VECTORS;

    public Suite at(double scale) {
        return switch (this) {
            case TRANSACTIONS -> new TransactionSuite(scale);
            case SCANS -> new ScanSuite(scale);
            case MIXED -> new MixedSuite(scale);
            case TPCC -> new TpccSuite(scale);
            case TPCH -> new TpchSuite(scale);
            case EVERYDAY -> new EverydaySuite(scale);
            case SHAPES -> new ShapeSuite();
            case ANALYST -> new AnalystSuite(scale);
            case FILES -> new FileSuite(scale);
            case PROCESSES -> new ProcessSuite(scale);
            case STARTUP -> new StartupSuite(scale);
            case PAIRS -> new PairSuite(scale);
            case SEGMENTS -> new SegmentSuite(scale);
            case HISTORY -> new HistorySuite(scale);
            case MONITORING -> new MonitoringSuite(scale);
            case WRITERS -> new WriterSuite();
            case GROWTH -> new GrowthSuite(scale);
            case SEARCH -> new SearchSuite(scale);
            case VECTORS -> new VectorSuite(scale);
        };
    }
}
