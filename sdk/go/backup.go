package tartan

// #include <tartan.h>
import "C"

import (
	"context"
	"database/sql"
)

// Backup replaces the whole of target by the newest commit of source, in one commit. Either may be in memory.
func Backup(ctx context.Context, source, target *sql.DB) error {
	if source == target {
		return misuse("source and destination must be distinct")
	}
	return withConnection(ctx, source, func(from *connection) error {
		return withConnection(ctx, target, func(to *connection) error {
			return to.callUntil(ctx, func() C.int { return C.tartan_backup(from.handle, nil, to.handle) })
		})
	})
}

func withConnection(ctx context.Context, db *sql.DB, work func(*connection) error) error {
	pooled, err := db.Conn(ctx)
	if err != nil {
		return err
	}
	defer pooled.Close()
	return pooled.Raw(func(raw any) error {
		ours, isOurs := raw.(*connection)
		if !isOurs {
			return misuse("the database is not Tartan's")
		}
		return work(ours)
	})
}
