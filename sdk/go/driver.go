// Package tartan is a database/sql driver for Tartan, an embedded SQL database that speaks SQLite's dialect.
//
//	db, err := sql.Open("tartan", "shop.tartan?foreign_keys=on")
//
// A data source name is a path or ":memory:", and then any options as a URL's query. All connections of one sql.DB
// share one database, even in memory.
package tartan

// #cgo LDFLAGS: -ltartan
// #include <stdlib.h>
// #include <tartan.h>
import "C"

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"fmt"
	"net/url"
	"strings"
	"sync"
	"unsafe"
)

func init() {
	sql.Register("tartan", tartanDriver{})
}

// Open is sql.Open for a database whose every connection has these functions.
func Open(name string, functions ...Function) (*sql.DB, error) {
	source, err := parseSource(name)
	if err != nil {
		return nil, err
	}
	return sql.OpenDB(&connector{source: source, functions: append([]Function(nil), functions...)}), nil
}

type tartanDriver struct{}

func (tartanDriver) Open(name string) (driver.Conn, error) {
	source, err := parseSource(name)
	if err != nil {
		return nil, err
	}
	return source.open()
}

func (tartanDriver) OpenConnector(name string) (driver.Connector, error) {
	source, err := parseSource(name)
	if err != nil {
		return nil, err
	}
	return &connector{source: source}, nil
}

// source holds a path, and then options as name=value.
type source []string

func parseSource(name string) (source, error) {
	path, query, _ := strings.Cut(name, "?")
	options, err := url.ParseQuery(query)
	if err != nil {
		return nil, fmt.Errorf("tartan: bad options in %q: %w", name, err)
	}
	parsed := source{path}
	for option, values := range options {
		parsed = append(parsed, option+"="+values[len(values)-1])
	}
	return parsed, nil
}

func (s source) open() (driver.Conn, error) {
	texts := make([]*C.char, len(s)+1)
	for i := range s {
		text, err := cString(s[i], "the data source name")
		if err != nil {
			return nil, err
		}
		defer C.free(unsafe.Pointer(text))
		texts[i] = text
	}
	var handle C.tartan_connection
	if err := call(func() C.int { return C.tartan_open(texts[0], &texts[1], &handle) }); err != nil {
		return nil, err
	}
	return &connection{handle: handle}, nil
}

// connector keeps a connection of its own, so that the database stays open while the pool's come and go.
type connector struct {
	source    source
	functions []Function
	lock      sync.Mutex
	anchor    *connection
	closed    bool
}

func (c *connector) Driver() driver.Driver {
	return tartanDriver{}
}

func (c *connector) Connect(context.Context) (driver.Conn, error) {
	c.lock.Lock()
	defer c.lock.Unlock()
	if c.closed {
		return nil, misuse("the database is closed")
	}
	if c.anchor == nil {
		opened, err := c.source.open()
		if err != nil {
			return nil, err
		}
		c.anchor = opened.(*connection)
	}
	var handle C.tartan_connection
	if err := call(func() C.int { return C.tartan_open_another(c.anchor.handle, &handle) }); err != nil {
		return nil, err
	}
	opened := &connection{handle: handle}
	for _, function := range c.functions {
		if err := opened.create(function); err != nil {
			opened.Close()
			return nil, err
		}
	}
	return opened, nil
}

func (c *connector) Close() error {
	c.lock.Lock()
	defer c.lock.Unlock()
	anchor := c.anchor
	c.anchor, c.closed = nil, true
	if anchor == nil {
		return nil
	}
	return anchor.Close()
}
