# Documents are stored, edited and read as blobs.
CREATE TABLE doc (body BLOB);
INSERT INTO doc VALUES (jsonb('{"tags": ["a"]}'));
UPDATE doc SET body = jsonb_insert(body, '$.tags[#]', 'b');
SELECT body, json(body), body ->> '$.tags[1]', jsonb_extract(body, '$.tags') FROM doc;
> X'AC47746167734B17611A62'|'{"tags":["a","b"]}'|'b'|X'4B17611A62'
SELECT key, value FROM doc, jsonb_each(body);
> 'tags'|X'4B17611A62'

# A shorter value is padded to the length of the one that it replaces.
SELECT jsonb_set('[123]', '$[0]', 4);
> X'4BD3000134'

# Aggregates, also over a window that slides.
SELECT jsonb_group_array(value), jsonb_group_object(value, jsonb('[]')) FROM generate_series(1, 2);
> X'4B13311332'|X'6C17310B17320B'
SELECT jsonb_group_array(1), jsonb_group_object('a', 1) WHERE 0;
> X'0B'|X'0C'
SELECT jsonb_group_array(value) OVER (ROWS 1 PRECEDING) FROM generate_series(1, 3);
> X'2B1331'
> X'4B13311332'
> X'4B13321333'

SELECT json(X'2B2331');
! INVALID_ARGUMENT: malformed JSON
