package io.tartandb.pager.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.tartandb.pager.page.Page;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClockEvictorTest {
    private static final int CAPACITY = 16;

    private final PageCache cache = new PageCache((pageNumber, location) -> new byte[Page.SIZE], CAPACITY, null);
    private final PageVersion image = new PageVersion(1, 1, 100, 0, new byte[Page.SIZE]);
    private final PageVersion longChain = new PageVersion(2, 1, 200, 40, new byte[Page.SIZE]);

    @BeforeEach
    void commit() {
        cache.install(List.of(image, longChain));
    }

    private void scan(int times) {
        for (int i = 0; i < times * 2 * CAPACITY; i++) {
            cache.read(3 + i % (2 * CAPACITY), 1);
        }
    }

    @Test
    void aPageOfManyDeltasOutlastsOthersButNotForEver() {
        scan(1);
        assertNull(image.content);
        assertNotNull(longChain.content);
        scan(40);
        assertNull(longChain.content);
    }

    @Test
    void itIsSparedAgainOnceItHasBeenReadBack() {
        scan(40);
        cache.read(2, 1);
        scan(2);
        assertNotNull(longChain.content);
    }

    @Test
    void itGoesAtOnceWhenNothingElseCan() {
        cache.resize(0);
        assertEquals(0, cache.residentPages());
    }
}
