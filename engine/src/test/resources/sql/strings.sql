SELECT "left"('añb😀', 2), "left"('abc', -1), "right"('añb😀', 2), "right"('abc', -1), "right"('abc', -9223372036854775807 - 1), "left"(NULL, 1);
> 'añ'|'ab'|'b😀'|'bc'|''|NULL
SELECT lpad('abc', 2, 'x'), lpad('abc', -1, 'x'), lpad(7, 3, 0), rpad('abc', 6, 'xé'), rpad('abc', 3, '');
> 'ab'|''|'007'|'abcxéx'|'abc'
SELECT lpad('abc', 5, '');
! INVALID_ARGUMENT: lpad() cannot pad with empty text
SELECT rpad('a', 9223372036854775807, 'x');
! TOO_BIG
SELECT lpad('a', 600000000, 'é');
! TOO_BIG
SELECT split_part('a,b,c', ',', 2), split_part('a,b,c', ',', -1), split_part('a,b,c', ',', 0), split_part('a,b,c', ',', 4), split_part('abc', '', 2), split_part('a', NULL, 1);
> 'b'|'c'|''|''|'b'|NULL
SELECT starts_with('abc', 'ab'), starts_with('abc', 'A'), ends_with('a😀', '😀'), contains('abc', ''), contains('abc', 'ac'), contains(NULL, '');
> 1|0|1|1|0|NULL
SELECT greatest(1, NULL, 2.5), least(NULL, 'b', 'a'), greatest(NULL), greatest('a' COLLATE NOCASE, 'B');
> 2.5|'a'|NULL|'B'
SELECT count(DISTINCT id), min(id REGEXP '^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$') FROM (SELECT uuid() AS id FROM generate_series(1, 50));
> 50|1

SELECT regexp_extract('abc', 'x'), regexp_extract('k=v1', '(\w)=(\w+)', 2), regexp_extract('abc', '(a)', 2), regexp_extract('abc', 'B', 'i');
> ''|'v1'|''|'b'
SELECT regexp_replace('abcb', '(b)', '[\1\0\\$1]'), regexp_replace('abc', 'b*', '-', 'g'), regexp_replace('a😀', '', '-', 'g'), regexp_replace('a1', '[[:digit:]]', '-');
> 'a[bb\$1]cb'|'-a-c-'|'-a-😀-'|'a-'
SELECT regexp_extract('abc', '(');
! INVALID_ARGUMENT: invalid regular expression
SELECT regexp_extract('abc', 'a', 10);
! INVALID_ARGUMENT: not between 0 and 9
SELECT regexp_extract('abc', 'a', 0, 'g');
! INVALID_ARGUMENT: invalid option for a regular expression: g
SELECT regexp_replace('abc', 'b', '\2');
! INVALID_ARGUMENT: the pattern has no group 2
SELECT regexp_replace('abc', 'b', '\');
! INVALID_ARGUMENT: a backslash must be followed by a digit
SELECT regexp_replace(lpad('', 100000, 'a'), 'a', lpad('', 100000, 'b'), 'g');
! TOO_BIG
