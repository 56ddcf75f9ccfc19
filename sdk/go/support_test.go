package tartan_test

import (
	"database/sql"
	"errors"
	"reflect"
	"testing"

	"tartandb.io/tartan"
)

const countTo = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) "

// runner is a DB or a Tx.
type runner interface {
	Exec(string, ...any) (sql.Result, error)
	Query(string, ...any) (*sql.Rows, error)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal(t *testing.T, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("got %#v, want %#v", got, want)
	}
}

func failureOf(t *testing.T, err error) *tartan.Error {
	t.Helper()
	var failure *tartan.Error
	if !errors.As(err, &failure) {
		t.Fatalf("got %v, want a tartan.Error", err)
	}
	return failure
}

func open(t *testing.T, name string) *sql.DB {
	db, err := sql.Open("tartan", name)
	check(t, err)
	t.Cleanup(func() { check(t, db.Close()) })
	return db
}

func exec(t *testing.T, db runner, text string, arguments ...any) sql.Result {
	t.Helper()
	result, err := db.Exec(text, arguments...)
	check(t, err)
	return result
}

func query(db runner, text string, arguments ...any) (columns []string, all [][]any, err error) {
	rows, err := db.Query(text, arguments...)
	if err != nil {
		return nil, nil, err
	}
	defer rows.Close()
	columns, err = rows.Columns()
	for err == nil && rows.Next() {
		row, targets := make([]any, len(columns)), make([]any, len(columns))
		for i := range row {
			targets[i] = &row[i]
		}
		all, err = append(all, row), rows.Scan(targets...)
	}
	if err != nil {
		return nil, nil, err
	}
	return columns, all, rows.Err()
}

func firstRow(t *testing.T, db runner, text string, arguments ...any) []any {
	t.Helper()
	_, rows, err := query(db, text, arguments...)
	check(t, err)
	return rows[0]
}
