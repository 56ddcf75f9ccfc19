package io.tartandb.table.transaction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.tartandb.catalog.Schema;
import io.tartandb.io.Platform;
import io.tartandb.pager.Pages;
import org.junit.jupiter.api.Test;

class CatalogTableTest {
    @Test
    void aSchemaWhoseCatalogLayElsewhereIsNotReused() {
        Store store = Store.inMemory(Platform.SYSTEM);
        try (Transaction transaction = new Transaction(store)) {
            transaction.beginRead(false);
            Pages pages = transaction.pages();
            int catalogPage = pages.roots().catalogPage();
            Schema elsewhere = CatalogTable.newEditor(Schema.EMPTY, Schema.EMPTY)
                    .finish(pages.roots().schemaVersion(), catalogPage + 1);
            Schema read = CatalogTable.read(pages, elsewhere);
            assertEquals(catalogPage, read.catalogPage());
            assertSame(read, CatalogTable.read(pages, read));
        } finally {
            store.release();
        }
    }
}
