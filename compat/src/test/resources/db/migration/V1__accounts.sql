CREATE TABLE account (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    owner TEXT NOT NULL UNIQUE,
    balance INTEGER NOT NULL CHECK (balance >= 0)
);
INSERT INTO account (owner, balance) VALUES ('north; branch', 100);
