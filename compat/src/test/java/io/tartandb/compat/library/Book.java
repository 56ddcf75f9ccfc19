package io.tartandb.compat.library;

import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.Set;

/** Has a field of each common kind. */
@Entity
@Table(indexes = @Index(name = "book_by_title", columnList = "title"))
public class Book {
    public enum Binding {
        CLOTH,
        PAPER
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @Version
    public int version;

    @ManyToOne(optional = false)
    public Author author;

    @ElementCollection
    public Set<String> tags = new HashSet<>();

    @Enumerated(EnumType.STRING)
    public Binding binding;

    @Column(precision = 8, scale = 2)
    public BigDecimal price;

    @Lob
    public String blurb;

    public String title;
    public int pages;
    public short edition;
    public float width;
    public double weight;
    public boolean signed;
    public byte[] cover;
    public LocalDate published;
    public LocalTime readAloud;
    public LocalDateTime shelved;
    public Instant updated;
    public Duration loan;
}
