package io.tartandb.cli.assist;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The names that other databases and spreadsheets give to functions, which no slip of the keys would explain. */
final class FunctionSynonyms {
    /** Each line has a function of ours, and then its names elsewhere. */
    private static final String NAMES = """
            avg average mean
            ceil roundup
            char chr nchar
            coalesce ifna
            count counta n_rows
            date curdate getutcdate to_date todate datevalue
            date_add dateadd adddate timestampadd add_months
            date_diff timestampdiff datedif months_between
            date_part datename extract
            date_trunc trunc_date
            datetime getdate sysdate now to_timestamp from_unixtime
            group_concat listagg wm_concat textjoin
            ifnull nvl isnull
            iif iff decode
            instr locate position strpos find indexof
            json_extract json_value json_query get_json_object jsonb_extract_path
            json_group_array array_agg json_agg jsonb_agg json_arrayagg collect_list list
            json_group_object json_object_agg json_objectagg
            length len strlen char_length character_length datalength
            lower lcase tolower
            max maximum
            min minimum
            printf sprintf
            quantile_cont percentile_approx approx_percentile quantile
            random rand
            replace substitute str_replace
            stddev_samp std sd
            strftime to_char date_format format_date format_datetime
            substr mid slice
            trim btrim strip
            typeof pg_typeof type
            unicode ascii ord
            unixepoch unix_timestamp to_unixtime
            upper ucase toupper
            uuid newid gen_random_uuid
            var_samp var
            """;

    private FunctionSynonyms() {}

    static Optional<String> of(String name) {
        return NAMES.lines()
                .map(line -> List.of(line.split(" ")))
                .filter(names -> names.indexOf(name.toLowerCase(Locale.ROOT)) > 0)
                .map(names -> names.get(0))
                .findFirst();
    }
}
