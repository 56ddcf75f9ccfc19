package tartan

// #include <tartan.h>
import "C"

import (
	"context"
	"database/sql/driver"
)

type transaction struct {
	connection *connection
	readOnly   bool
}

func (c *connection) Begin() (driver.Tx, error) {
	return c.BeginTx(context.Background(), driver.TxOptions{})
}

// BeginTx takes any isolation level, since every transaction is serializable.
func (c *connection) BeginTx(_ context.Context, options driver.TxOptions) (driver.Tx, error) {
	script := "BEGIN"
	if options.ReadOnly {
		script += "; PRAGMA query_only = on"
	}
	if _, err := c.execute(context.Background(), script); err != nil {
		return nil, err
	}
	c.inTx = true
	return transaction{c, options.ReadOnly}, nil
}

func (c *connection) inTransaction() (bool, error) {
	var open C.bool
	err := call(func() C.int { return C.tartan_in_transaction(c.handle, &open) })
	return bool(open), err
}

// checkTx fails if a Tx has lost its transaction, as to a full disk. Its later statements would each commit.
func (c *connection) checkTx() error {
	if !c.inTx {
		return nil
	}
	open, err := c.inTransaction()
	if err == nil && !open {
		return misuse("the transaction has been ended by an earlier statement")
	}
	return err
}

// Commit rolls back if it fails, because database/sql takes the transaction to be over either way.
func (t transaction) Commit() error {
	_, err := t.connection.execute(context.Background(), "COMMIT")
	if ending := t.Rollback(); err == nil {
		return ending
	}
	return err
}

func (t transaction) Rollback() error {
	t.connection.inTx = false
	open, err := t.connection.inTransaction()
	if open {
		_, err = t.connection.execute(context.Background(), "ROLLBACK")
	}
	if err == nil && t.readOnly {
		_, err = t.connection.execute(context.Background(), "PRAGMA query_only = off")
	}
	return err
}
