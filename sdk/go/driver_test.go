package tartan_test

import (
	"context"
	"database/sql"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"
)

func openWithTable(t *testing.T) *sql.DB {
	db := open(t, ":memory:?foreign_keys=on&busy_timeout=600000")
	exec(t, db, "CREATE TABLE t(id INTEGER PRIMARY KEY, parent REFERENCES t DEFERRABLE INITIALLY DEFERRED)")
	return db
}

func begin(t *testing.T, db *sql.DB, options sql.TxOptions) *sql.Tx {
	tx, err := db.BeginTx(context.Background(), &options)
	check(t, err)
	return tx
}

func soon(t *testing.T) context.Context {
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Millisecond)
	t.Cleanup(cancel)
	return ctx
}

func TestPoolSharesOneDatabaseButNotErrors(t *testing.T) {
	db := openWithTable(t)
	db.SetMaxIdleConns(0)
	const workers, rounds = 8, 25
	results := make(chan error, workers*rounds)
	for worker := 0; worker < workers; worker++ {
		go func(table string) {
			for round := 0; round < rounds; round++ {
				_, err := db.Exec("INSERT INTO t DEFAULT VALUES; SELECT * FROM " + table)
				if err != nil && strings.HasSuffix(err.Error(), table) {
					results <- nil
				} else {
					results <- fmt.Errorf("%s gave %v", table, err)
				}
			}
		}(fmt.Sprint("absent", worker))
	}
	for i := 0; i < cap(results); i++ {
		check(t, <-results)
	}
	equal(t, firstRow(t, db, "SELECT count(*) FROM t")[0], int64(workers*rounds))
}

func TestArguments(t *testing.T) {
	db := open(t, ":memory:")
	equal(t, firstRow(t, db, "SELECT :a, @b, $c, :a", sql.Named("c", []byte(nil)), sql.Named("b", "\xff"), sql.Named("a", true)),
		[]any{int64(1), "\xff", nil, int64(1)})

	moment := time.Date(2024, 2, 29, 1, 2, 3, 4, time.FixedZone("", 3600))
	exec(t, db, "CREATE TABLE events(at DATETIME, day date, other TIMESTAMP)")
	exec(t, db, "INSERT INTO events VALUES (?1, date(?1), 'soon')", moment)
	row := firstRow(t, db, "SELECT *, datetime(at) FROM events")
	equal(t, row[0].(time.Time).Equal(moment), true)
	equal(t, row[1:], []any{time.Date(2024, 2, 29, 0, 0, 0, 0, time.UTC), "soon", "2024-02-29 00:02:03"})
}

func TestBadInput(t *testing.T) {
	db := openWithTable(t)
	codeOf := func(text string, arguments ...any) int {
		_, err := db.Exec(text, arguments...)
		return failureOf(t, err).Code
	}
	equal(t, codeOf("DELETE FROM t\x00 WHERE id = 1"), 21)
	equal(t, codeOf("SELECT :a, :b", 1, sql.Named("a", 2)), 21)
	equal(t, codeOf("SELECT :a", sql.Named("b", 1)), 25)
	equal(t, codeOf("SELECT ?"), 25)
	equal(t, failureOf(t, open(t, "no/such/folder").Ping()).Code, 14)
	equal(t, failureOf(t, open(t, ":memory:?colour=red").Ping()).SQLState, "22023")
	_, err := db.Prepare("SELECT 1,\n  FROM t")
	equal(t, []int{failureOf(t, err).Line, failureOf(t, err).Column}, []int{2, 3})
}

func TestContextEndsAQuery(t *testing.T) {
	db := open(t, ":memory:")
	var count int
	endless := countTo + "SELECT count(*) FROM n"
	equal(t, db.QueryRowContext(soon(t), endless, math.MaxInt64).Scan(&count), context.DeadlineExceeded)
	_, err := db.ExecContext(soon(t), strings.Replace(endless, "?", "1e18", 1))
	equal(t, err, context.DeadlineExceeded)

	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	rows, err := db.QueryContext(ctx, countTo+"SELECT i FROM n WHERE i = 1", math.MaxInt64)
	check(t, err)
	equal(t, rows.Next(), true)
	time.AfterFunc(20*time.Millisecond, cancel)
	equal(t, rows.Next(), false)
	equal(t, rows.Err(), context.Canceled)
	equal(t, firstRow(t, db, endless, 5000)[0], int64(5000))
}

func TestContextEndsAWaitToWrite(t *testing.T) {
	db := openWithTable(t)
	tx := begin(t, db, sql.TxOptions{})
	exec(t, tx, "INSERT INTO t(id) VALUES (1)")
	_, err := db.ExecContext(soon(t), "INSERT INTO t(id) VALUES (?)", 2)
	equal(t, err, context.DeadlineExceeded)
	check(t, tx.Commit())
	equal(t, firstRow(t, db, "SELECT group_concat(id) FROM t")[0], "1")
}

func TestTransactionsLeaveTheirConnectionClean(t *testing.T) {
	db := openWithTable(t)
	db.SetMaxOpenConns(1)

	tx := begin(t, db, sql.TxOptions{})
	exec(t, tx, "INSERT INTO t VALUES (1, 99)")
	equal(t, failureOf(t, tx.Commit()).ExtendedCode, 787)

	tx = begin(t, db, sql.TxOptions{ReadOnly: true})
	_, err := tx.Exec("INSERT INTO t(id) VALUES (2)")
	equal(t, failureOf(t, err).Code, 8)
	check(t, tx.Commit())

	exec(t, db, "INSERT INTO t(id) VALUES (3)")
	tx = begin(t, db, sql.TxOptions{})
	_, err = tx.Exec("INSERT OR ROLLBACK INTO t(id) VALUES (3)")
	equal(t, failureOf(t, err).Code, 19)
	_, err = tx.Exec("INSERT INTO t(id) VALUES (?)", 4)
	equal(t, failureOf(t, err).Code, 21)
	check(t, tx.Rollback())

	equal(t, firstRow(t, db, "SELECT group_concat(id) FROM t")[0], "3")
}

func TestRunningAStatementAgainEndsItsRows(t *testing.T) {
	tx := begin(t, open(t, ":memory:"), sql.TxOptions{})
	statement, err := tx.Prepare(countTo + "SELECT i FROM n")
	check(t, err)
	first, err := statement.Query(100)
	check(t, err)
	second, err := statement.Query(3000)
	check(t, err)
	equal(t, first.Next(), false)
	equal(t, failureOf(t, first.Err()).Code, 21)
	var value, count int
	for second.Next() {
		count++
		check(t, second.Scan(&value))
		equal(t, value, count)
	}
	equal(t, count, 3000)
	check(t, tx.Rollback())
}

var nowhere *int

// The fault goes to the JVM's handler first, which must be on the signal stack for Go to take it from there.
func TestNilDereferenceIsStillAPanic(t *testing.T) {
	check(t, open(t, ":memory:").Ping())
	defer func() {
		equal(t, strings.Contains(fmt.Sprint(recover()), "nil pointer dereference"), true)
	}()
	t.Log(*nowhere)
}
