package io.tartandb.compat.library;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

public interface Books extends JpaRepository<Book, Long> {
    Page<Book> findByAuthorNameIgnoreCase(String name, Pageable page);

    List<Book> findByTitleContaining(String part);

    @Query(value = "SELECT max(pages) FROM book WHERE title GLOB ?1", nativeQuery = true)
    int mostPages(String pattern);
}
