from contextlib import closing

import tartan

with closing(tartan.connect("greetings.tartan")) as db:
    with db:  # Commits, or rolls back if the block raises.
        db.execute("CREATE TABLE IF NOT EXISTS greetings(id INTEGER PRIMARY KEY, text TEXT)")
        db.execute("INSERT INTO greetings(text) VALUES (?)", ["Hello from Python 👋"])
    for number, text in db.execute("SELECT id, text FROM greetings"):
        print(number, text)
