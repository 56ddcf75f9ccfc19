databaseChangeLog:
  - changeSet:
      id: tables
      author: tartan
      changes:
        - createTable:
            tableName: customer
            columns:
              - column: {name: id, type: int, autoIncrement: true, constraints: {primaryKey: true}}
              - column: {name: name, type: varchar(40), constraints: {nullable: false, unique: true}}
              - column: {name: active, type: boolean, defaultValueBoolean: true}
        - createTable:
            tableName: purchase
            columns:
              - column: {name: id, type: bigint, constraints: {primaryKey: true}}
              - column:
                  name: customer_id
                  type: int
                  constraints: {foreignKeyName: purchase_customer, references: customer(id)}
              - column: {name: total, type: "decimal(8, 2)"}
              - column: {name: weight, type: real}
              - column: {name: paid, type: boolean}
              - column: {name: fax, type: varchar(20)}
        - createIndex:
            indexName: purchase_by_customer
            tableName: purchase
            columns:
              - column: {name: customer_id}
        - insert:
            tableName: customer
            columns:
              - column: {name: name, value: "O'Mill"}
  - changeSet:
      id: drop fax
      author: tartan
      preConditions:
        - columnExists: {tableName: purchase, columnName: fax}
        - indexExists: {indexName: purchase_by_customer}
      changes:
        # For SQLite, Liquibase validates the one attribute and reads the other.
        - dropColumn: {tableName: purchase, columnName: fax, columns: [{column: {name: fax}}]}
        - tagDatabase: {tag: first}
  - changeSet:
      id: towns
      author: tartan
      changes:
        - renameColumn: {tableName: purchase, oldColumnName: total, newColumnName: amount}
        - createTable:
            tableName: town
            columns:
              - column: {name: name, type: text}
        - createView: {viewName: active_customer, selectQuery: SELECT name FROM customer WHERE active}
