package tartan_test

import (
	"database/sql"
	"encoding/hex"
	"encoding/json"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// step is one of those in sdk/cases.json, which describes its own form.
type step struct {
	SQL, Reopen     string
	Parameters      []any
	Columns         []string
	Rows            [][]any
	Changes         *int64
	LastInsertRowid any
	Error           *struct {
		Code              int
		SQLState, Message string
	}
}

func parse(t *testing.T, values ...any) []any {
	parsed := append([]any{}, values...)
	for i, value := range values {
		object, _ := value.(map[string]any)
		var err error
		if text, ok := object["integer"].(string); ok {
			parsed[i], err = strconv.ParseInt(text, 10, 64)
		} else if text, ok := object["real"].(string); ok {
			parsed[i], err = strconv.ParseFloat(text, 64)
		} else if text, ok := object["blob"].(string); ok {
			parsed[i], err = hex.DecodeString(text)
		}
		check(t, err)
	}
	return parsed
}

func (s step) run(t *testing.T, db *sql.DB) {
	t.Log(s.SQL)
	parameters := parse(t, s.Parameters...)
	switch {
	case s.Error != nil:
		_, _, err := query(db, s.SQL, parameters...)
		failure := failureOf(t, err)
		equal(t, []any{failure.ExtendedCode, failure.SQLState}, []any{s.Error.Code, s.Error.SQLState})
		equal(t, strings.Contains(failure.Message, s.Error.Message), true)
	case s.Rows != nil:
		columns, rows, err := query(db, s.SQL, parameters...)
		check(t, err)
		equal(t, len(rows), len(s.Rows))
		for i, row := range rows {
			equal(t, row, parse(t, s.Rows[i]...))
		}
		if s.Columns != nil {
			equal(t, columns, s.Columns)
		}
	default:
		result := exec(t, db, s.SQL, parameters...)
		if changes, _ := result.RowsAffected(); s.Changes != nil {
			equal(t, changes, *s.Changes)
		}
		if rowid, _ := result.LastInsertId(); s.LastInsertRowid != nil {
			equal(t, rowid, parse(t, s.LastInsertRowid)[0])
		}
	}
}

func TestSharedCases(t *testing.T) {
	text, err := os.ReadFile(os.Getenv("TARTAN_CASES"))
	check(t, err)
	var file struct {
		Cases []struct {
			Name  string
			Steps []step
		}
	}
	check(t, json.Unmarshal(text, &file))
	equal(t, len(file.Cases) > 0, true)
	for _, c := range file.Cases {
		t.Run(c.Name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "case.tartan")
			db := open(t, path) // Used by one goroutine, it keeps to one connection.
			for _, s := range c.Steps {
				if s.Reopen == "" {
					s.run(t, db)
				} else {
					check(t, db.Close())
					db = open(t, path+"?read_only="+strconv.FormatBool(s.Reopen == "read-only"))
				}
			}
		})
	}
}
