CREATE TABLE audit (account_id INTEGER, change INTEGER);
CREATE INDEX audit_by_account ON audit (account_id);
CREATE TRIGGER audit_balance AFTER UPDATE OF balance ON account
BEGIN
    INSERT INTO audit VALUES (new.id, CASE WHEN new.balance = old.balance THEN NULL ELSE new.balance - old.balance END);
END;
ALTER TABLE account ADD COLUMN currency TEXT NOT NULL DEFAULT 'GBP';
UPDATE account SET balance = balance + 20;
