SELECT substr('tartan', -3), instr('tartan', 'tan'), replace('aba', 'a', 'c'), upper('é a'), length(x'0001'), hex('a'), quote('it''s');
> 'tan'|4|'cbc'|'é A'|2|'61'|'''it''''s'''
SELECT coalesce(NULL, 2), iif(0, 1, 2), nullif(1, 1), typeof(1.0), max(1, 'a'), abs(-2), round(2.567, 2);
> 2|2|NULL|'real'|'a'|2|2.57
SELECT sqrt(16), pow(2, 10), floor(-1.5), format('%05d|%.2f|%s', 42, 1.005, 'x');
> 4.0|1024.0|-2.0|'00042|1.00|x'
SELECT date('2024-01-31', '+1 month'), strftime('%j %H', '2024-03-01 07:00'), unixepoch('1970-01-02');
> '2024-03-02'|'061 07'|86400
SELECT abs(-9223372036854775807 - 1);
! INTEGER_OVERFLOW: integer overflow
SELECT missing(1);
! INVALID_STATEMENT: no such function: missing
SELECT sum(value) FROM generate_series(1, 10, 3);
> 22

# JSON.
SELECT '{"a":[1,"x"]}' -> '$.a[1]', '{"a":[1,"x"]}' ->> '$.a[1]', json_set('{}', '$.k', json_array(1));
> '"x"'|'x'|'{"k":[1]}'
SELECT fullkey, atom FROM json_tree('{"a":[1,2]}');
> '$'|NULL
> '$.a'|NULL
> '$.a[0]'|1
> '$.a[1]'|2
SELECT json_group_array(value) FROM json_each('[[1],{"a":2},"s"]');
> '[[1],{"a":2},"s"]'
SELECT json('{');
! INVALID_ARGUMENT: malformed JSON

# Text stops being marked as JSON when it leaves its query.
SELECT json_array(json('[1]')), json_array((SELECT json('[1]'))), json_array((SELECT json_group_array(1)));
> '[[1]]'|'["[1]"]'|'["[1]"]'
SELECT json_array(j) FROM (SELECT json('[1]') AS j UNION ALL SELECT coalesce(NULL, json('[2]')));
> '["[1]"]'
> '["[2]"]'
SELECT json_array(v) FROM (SELECT value AS v FROM json_each('[[1]]'));
> '[[1]]'
SELECT json_array(column1) FROM (VALUES (json('[1]')), (json('[2]')));
> '["[1]"]'
> '["[2]"]'
SELECT json_array((SELECT json_group_array(value) FROM json_each('[1,2]'))), json_array((SELECT json(value) FROM json_each('[1,2]') ORDER BY key));
> '["[1,2]"]'|'["1"]'

# The text functions that sqlite-jdbc adds.
SELECT difference('Ann', 'Anne'), difference('Pfister', 'Pister'), difference('bb', 'b'), difference('', '1'), difference(NULL, 'a');
> 4|2|3|4|NULL
SELECT leftstr('abc', -1), leftstr('abc', NULL), rightstr('abc', NULL);
> ''|NULL|NULL

# Every function is listed, with a row for each number of arguments.
SELECT name, type, narg FROM pragma_function_list WHERE name IN ('coalesce', 'ifnull', 'iif', 'row_number', 'lag');
> 'coalesce'|'s'|-4
> 'ifnull'|'s'|2
> 'iif'|'s'|-4
> 'lag'|'w'|1
> 'lag'|'w'|2
> 'lag'|'w'|3
> 'row_number'|'w'|0
SELECT name FROM pragma_function_list WHERE name IN ('abs', 'random') AND flags & 0x800;
> 'abs'

# The compile options tell what is there.
SELECT sqlite_compileoption_used('ENABLE_UPDATE_DELETE_LIMIT'), sqlite_compileoption_used('ENABLE_GEOPOLY');
> 1|0
SELECT sqlite_compileoption_used('sqlite_max_attached'), sqlite_compileoption_used('MAX_ATTACHED=125'), sqlite_compileoption_used('MAX_ATT');
> 1|1|0
SELECT compile_options = sqlite_compileoption_get(0), sqlite_compileoption_get(-1) FROM pragma_compile_options LIMIT 1;
> 1|NULL
