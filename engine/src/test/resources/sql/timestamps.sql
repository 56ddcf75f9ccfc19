CREATE TABLE t(at TEXT);
INSERT INTO t VALUES ('2024-05-15 13:47:21.123456'), ('2021-01-03'), ('1969-12-31T23:30:00-01:00'), (NULL);

SELECT year(at), quarter(at), month(at), day(at), hour(at), minute(at), second(at), millisecond(at), epoch(at) FROM t;
> 2024|2|5|15|13|47|21|21123|1715780841.123456
> 2021|1|1|3|0|0|0|0|1609632000.0
> 1970|1|1|1|0|30|0|0|1800.0
> NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL
SELECT week(at), isoyear(at), dayofweek(at), isodow(at), date_part('DOY', at), dayname(at), monthname(at), last_day(at) FROM t LIMIT 2;
> 20|2024|3|3|136|'Wednesday'|'May'|'2024-05-31'
> 53|2020|0|7|3|'Sunday'|'January'|'2021-01-31'
SELECT date_trunc('month', at), date_trunc('week', at), date_trunc('ms', at) FROM t;
> '2024-05-01 00:00:00'|'2024-05-13 00:00:00'|'2024-05-15 13:47:21.123'
> '2021-01-01 00:00:00'|'2020-12-28 00:00:00'|'2021-01-03 00:00:00'
> '1970-01-01 00:00:00+00'|'1969-12-29 00:00:00+00'|'1970-01-01 00:30:00+00'
> NULL|NULL|NULL
SELECT date_part(column1, '2024-05-15') FROM (VALUES ('year'), ('days'), (NULL), ('year'));
> 2024
> 15
> NULL
> 2024
SELECT date_diff('year', '2023-12-31', '2024-01-01'), datediff('week', '2024-05-19', '2024-05-09'), hour('12:30:00');
> 1|-1|12
SELECT time_bucket('15 minutes', at), time_bucket('5 months', at), time_bucket('1 day', at, '2 hours') FROM t LIMIT 2;
> '2024-05-15 13:45:00'|'2024-03-01 00:00:00'|'2024-05-15 02:00:00'
> '2021-01-03'|'2020-11-01'|'2021-01-02'

# An instant becomes a local time, and a local time an instant, even one that is skipped or comes twice.
SELECT timezone('America/New_York', column1)
  FROM (VALUES ('2024-05-15 12:00:00Z'), ('1800-05-15 12:00:00+00'), ('2024-03-10 02:30:00'), ('2024-11-03 01:30:00'));
> '2024-05-15 08:00:00'
> '1800-05-15 07:03:58'
> '2024-03-10 07:30:00+00'
> '2024-11-03 06:30:00+00'
SELECT timezone('est', '2024-05-15 12:00:00');
> '2024-05-15 17:00:00+00'

SELECT strptime('5/3/24', '%d/%m/%y'), strptime('12:05 am', '%I:%M %p'), strptime('2024-01-01 +0530', '%Y-%m-%d %z');
> '2024-03-05 00:00:00'|'1900-01-01 00:05:00'|'2023-12-31 18:30:00+00'
SELECT strptime('Wed, 15 May 2024 13:47:21 GMT', '%a, %d %b %Y %T %Z'), try_strptime('2024-02-30', '%Y-%m-%d');
> '2024-05-15 13:47:21+00'|NULL

SELECT year('2024-02-30');
! INVALID_ARGUMENT: year() takes a date or timestamp such as '2026-01-31 09:30:00', not '2024-02-30'
SELECT month(1715780841);
! INVALID_ARGUMENT: not the number 1715780841
SELECT year('12:30:00');
! INVALID_ARGUMENT: year() takes a date or timestamp
SELECT date_trunc('fortnight', at) FROM t;
! INVALID_ARGUMENT: no such part of a date: 'fortnight'
SELECT timezone('Nowhere', at) FROM t;
! INVALID_ARGUMENT: no such time zone: 'Nowhere'
SELECT timezone('Asia/Tokyo', '9999-12-31 23:00:00Z');
! INVALID_ARGUMENT: timestamp out of range
SELECT time_bucket('0 days', at) FROM t;
! INVALID_ARGUMENT: takes a positive width
SELECT time_bucket('999999999 weeks', at) FROM t;
! INVALID_ARGUMENT: takes a positive width
SELECT time_bucket('1 month 1 day', at) FROM t;
! INVALID_ARGUMENT: cannot mix months with days
SELECT time_bucket('1 day', at, 'soon') FROM t;
! INVALID_ARGUMENT: takes a timestamp as its origin
SELECT strptime('March', '%b');
! INVALID_ARGUMENT: strptime() cannot read 'March' by the format '%b'
SELECT try_strptime('1', '%q');
! INVALID_ARGUMENT: there is no field %q
SELECT strptime('1', '%');
! INVALID_ARGUMENT: ends within a field

# A row that a condition leaves out is not read.
INSERT INTO t VALUES ('unknown');
SELECT sum(year(at)) FROM t WHERE at <> 'unknown';
> 6015
CREATE INDEX by_zone ON t(timezone('Asia/Tokyo', at));
! INVALID_STATEMENT: non-deterministic
