package io.tartandb.compat

import io.tartandb.jdbc.TartanDataSource
import java.math.BigDecimal
import java.nio.file.Path
import java.time.LocalDate
import java.time.LocalDateTime
import org.jetbrains.exposed.v1.core.DatabaseConfig
import org.jetbrains.exposed.v1.core.ReferenceOption
import org.jetbrains.exposed.v1.core.SortOrder
import org.jetbrains.exposed.v1.core.dao.id.EntityID
import org.jetbrains.exposed.v1.core.dao.id.IntIdTable
import org.jetbrains.exposed.v1.core.eq
import org.jetbrains.exposed.v1.core.plus
import org.jetbrains.exposed.v1.core.statements.api.ExposedBlob
import org.jetbrains.exposed.v1.core.sum
import org.jetbrains.exposed.v1.dao.IntEntity
import org.jetbrains.exposed.v1.dao.IntEntityClass
import org.jetbrains.exposed.v1.exceptions.ExposedSQLException
import org.jetbrains.exposed.v1.javatime.date
import org.jetbrains.exposed.v1.javatime.datetime
import org.jetbrains.exposed.v1.jdbc.Database
import org.jetbrains.exposed.v1.jdbc.SchemaUtils
import org.jetbrains.exposed.v1.jdbc.batchInsert
import org.jetbrains.exposed.v1.jdbc.deleteReturning
import org.jetbrains.exposed.v1.jdbc.exists
import org.jetbrains.exposed.v1.jdbc.insert
import org.jetbrains.exposed.v1.jdbc.insertAndGetId
import org.jetbrains.exposed.v1.jdbc.insertIgnore
import org.jetbrains.exposed.v1.jdbc.select
import org.jetbrains.exposed.v1.jdbc.selectAll
import org.jetbrains.exposed.v1.jdbc.transactions.transaction
import org.jetbrains.exposed.v1.jdbc.update
import org.jetbrains.exposed.v1.jdbc.upsert
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.BeforeEach
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.io.TempDir

class ExposedIT {
    object Cloths : IntIdTable("cloth") {
        val name = varchar("name", 30).uniqueIndex()
        val stock = integer("stock").default(0)
        val swatch = blob("swatch").nullable()
    }

    object Sales : IntIdTable("sale") {
        val cloth = reference("cloth_id", Cloths, onDelete = ReferenceOption.CASCADE).index()
        val price = decimal("price", 8, 2)
        val paid = bool("paid").default(false)
        val sold = datetime("sold")
        val due = date("due").nullable()
    }

    class Cloth(id: EntityID<Int>) : IntEntity(id) {
        companion object : IntEntityClass<Cloth>(Cloths)

        var name by Cloths.name
        var swatch by Cloths.swatch
        val sales by Sale referrersOn Sales.cloth
    }

    class Sale(id: EntityID<Int>) : IntEntity(id) {
        companion object : IntEntityClass<Sale>(Sales)

        var cloth by Cloth referencedOn Sales.cloth
        var price by Sales.price
        var paid by Sales.paid
        var sold by Sales.sold
        var due by Sales.due
    }

    private val noon = LocalDateTime.parse("2025-05-01T12:00:00.25")
    private lateinit var url: String
    private lateinit var database: Database

    @BeforeEach
    fun create(@TempDir folder: Path) {
        url = Sql.urlIn(folder)
        // Exposed finds the driver and the dialect by the start of the URL, in a list of its own.
        Database.registerJdbcDriver("jdbc:tartan", "io.tartandb.jdbc.TartanDriver", "sqlite")
        database = Database.connect(url, databaseConfig = DatabaseConfig { useNestedTransactions = true })
        transaction(database) {
            SchemaUtils.create(Cloths, Sales)
            val rows = Cloths.batchInsert(listOf("tweed", "twill")) { this[Cloths.name] = it }
            assertEquals(listOf(1, 2), rows.map { it[Cloths.id].value })
        }
    }

    @Test
    fun writesReturnUpsertAndNest() {
        transaction(database) {
            assertEquals(3, Cloths.insertAndGetId { it[name] = "felt" }.value)
            assertEquals(0, Cloths.insertIgnore { it[name] = "felt" }.insertedCount)
            Cloths.upsert(Cloths.name) {
                it[name] = "felt"
                it[stock] = 5
            }
            assertEquals(3, Cloths.update { it[stock] = stock + 1 })
            assertThrows<ExposedSQLException> {
                transaction(database) {
                    Cloths.update { it[stock] = 99 }
                    Cloths.insert { it[name] = "felt" }
                }
            }
            assertEquals("twill", Cloths.deleteReturning { Cloths.id eq 2 }.single()[Cloths.name])
        }
        assertEquals("tweed|1 felt|6", Sql.query(url, "SELECT name, stock FROM cloth"))
    }

    @Test
    fun entitiesKeepTheirValuesAndQueriesJoinThem() {
        transaction(database) {
            Cloth[1].swatch = ExposedBlob(byteArrayOf(1, 2))
            for ((id, amount) in listOf(1 to "2.50", 2 to "9.25", 1 to "4.25")) {
                Sale.new {
                    cloth = Cloth[id]
                    price = BigDecimal(amount)
                    paid = true
                    sold = noon
                    due = LocalDate.of(2025, 6, 1)
                }
            }
        }
        transaction(database) {
            val sale = Cloth[1].sales.first()
            assertEquals(
                listOf(BigDecimal("2.50"), true, noon, LocalDate.of(2025, 6, 1), listOf<Byte>(1, 2)),
                listOf(sale.price, sale.paid, sale.sold, sale.due, sale.cloth.swatch?.bytes?.toList()),
            )
            val total = Sales.price.sum()
            val second = (Cloths innerJoin Sales)
                .select(Cloths.name, total)
                .groupBy(Cloths.name)
                .orderBy(total, SortOrder.DESC)
                .limit(1)
                .offset(1)
                .single()
            assertEquals("tweed" to BigDecimal("6.75"), second[Cloths.name] to second[total])
            Cloth[1].delete()
            assertEquals(1, Sales.selectAll().count())
        }
    }

    @Test
    fun aDataSourceConnectsToo() {
        val source = TartanDataSource(url)
        assertEquals(2, transaction(Database.connect(source)) { Cloths.selectAll().count() })
    }

    @Test
    fun theSchemaIsSeenAsItWasDeclared() {
        transaction(database) {
            assertTrue(Cloths.exists())
            assertEquals(emptyList<String>(), SchemaUtils.addMissingColumnsStatements(Cloths, Sales))
            assertEquals(emptyList<String>(), SchemaUtils.checkMappingConsistence(Cloths, Sales))
        }
    }
}
