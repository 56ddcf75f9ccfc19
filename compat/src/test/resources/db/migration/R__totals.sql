DROP VIEW IF EXISTS total;
CREATE VIEW total AS SELECT currency, sum(balance) AS balance FROM account GROUP BY currency;
