// Adds a greeting to a file, and prints all that it holds.
package main

import (
	"database/sql"
	"fmt"
	"log"

	_ "tartandb.io/tartan"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func main() {
	db, err := sql.Open("tartan", "greetings.tartan")
	check(err)
	_, err = db.Exec("CREATE TABLE IF NOT EXISTS greetings(id INTEGER PRIMARY KEY, text TEXT)")
	check(err)
	_, err = db.Exec("INSERT INTO greetings(text) VALUES (?)", "Hello from Go 👋")
	check(err)

	rows, err := db.Query("SELECT id, text FROM greetings")
	check(err)
	for rows.Next() {
		var id int64
		var text string
		check(rows.Scan(&id, &text))
		fmt.Println(id, text)
	}
	check(rows.Err())
	check(db.Close())
}
