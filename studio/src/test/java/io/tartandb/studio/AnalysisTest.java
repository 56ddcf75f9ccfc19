package io.tartandb.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "TARTAN_TEST_DISPLAY", matches = "1", disabledReason = "needs xvfb-run")
class AnalysisTest extends WindowDriver {
    private static final String SALES = """
            SELECT date('2024-01-01', '+' || (value / 3) || ' months') AS month,
                   CASE value % 3 WHEN 0 THEN 'North' WHEN 1 THEN 'South' ELSE '<html>West' END AS region,
                   100 + value * (1 + value % 3) + value * value % 17 AS sales,
                   nullif(value * value / 100.0, 0) AS cost
            FROM generate_series(0, 35)
            """;

    private void awaitRemark(String text) throws Exception {
        await(() -> find("chart remark", JLabel.class).getText().equals(text));
    }

    @Test
    void eachColumnIsSummarized() throws Exception {
        runScript(SALES);
        act(() -> selectTab("Summary"));
        await(() -> find("summary", JTable.class).getRowCount() == 4);
        assertEquals(
                List.of("real", "1", "35", "0.01", "12.25", "4.26"),
                ask(() -> IntStream.range(2, 8)
                        .mapToObj(column -> cell("summary", 3, column).getText())
                        .toList()));
        screenshot("summary");
    }

    @Test
    void aChartSplitsByTextAndTellsWhatItLeavesOut() throws Exception {
        runScript(SALES);
        act(() -> selectTab("Chart"));
        awaitRemark("");
        assertEquals(
                "region",
                ask(() -> String.valueOf(find("Split by", JComboBox.class).getSelectedItem())));
        act(() -> find("Y", JComboBox.class).setSelectedIndex(1));
        awaitRemark("Not drawn: cost.");
        screenshot("bars");
        act(() -> {
            find("Lines", JToggleButton.class).doClick(0);
            find("Y", JComboBox.class).setSelectedIndex(2);
        });
        awaitRemark("Not drawn: sales.");
        screenshot("lines");
        act(() -> {
            find("Scatter", JToggleButton.class).doClick(0);
            find("X", JComboBox.class).setSelectedIndex(4);
            find("Y", JComboBox.class).setSelectedIndex(1);
        });
        awaitRemark("No X in 1 row. Not drawn: month.");
        screenshot("scatter");
    }
}
