package tartan_test

import (
	"context"
	"database/sql/driver"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"tartandb.io/tartan"
)

type total struct{ sum int64 }

func (t *total) Step(arguments []driver.Value) error {
	t.sum += arguments[0].(int64)
	return nil
}

func (t *total) Value() (any, error) { return t.sum, nil }

func TestFunctions(t *testing.T) {
	db, err := tartan.Open(":memory:",
		tartan.Function{Name: "echo", Arguments: 1, Deterministic: true, Call: func(arguments []driver.Value) (any, error) {
			return arguments[0], nil
		}},
		tartan.Function{Name: "refuse", Call: func([]driver.Value) (any, error) { return nil, errors.New("not today") }},
		tartan.Function{Name: "add_up", Arguments: 1, NewAggregate: func() tartan.Aggregate { return &total{} }})
	check(t, err)
	defer db.Close()
	var same bool
	check(t, db.QueryRow("SELECT echo('é') = 'é' AND echo(x'') = x'' AND echo(.5) = .5 AND echo(NULL) IS NULL").Scan(&same))
	equal(t, same, true)
	var sum int
	check(t, db.QueryRow(countTo+"SELECT add_up(echo(i)) FROM n GROUP BY i % 2", 100).Scan(&sum))
	equal(t, sum, 2550)
	for query, message := range map[string]string{"SELECT refuse()": "not today", "SELECT add_up('a')": "panicked"} {
		equal(t, strings.Contains(failureOf(t, db.QueryRow(query).Scan(&sum)).Message, message), true)
	}
}

func TestBackup(t *testing.T) {
	source, target := open(t, ":memory:"), open(t, filepath.Join(t.TempDir(), "copy.tartan"))
	exec(t, source, "CREATE TABLE t AS SELECT 7 AS a")
	check(t, tartan.Backup(context.Background(), source, target))
	var a int
	check(t, target.QueryRow("SELECT a FROM t").Scan(&a))
	equal(t, a, 7)
	failureOf(t, tartan.Backup(context.Background(), source, source))
}
