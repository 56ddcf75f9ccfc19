package io.tartandb.compat.library;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

@Entity
public class Shelf {
    @Id
    @GeneratedValue
    public UUID id;

    @ManyToMany
    public Set<Book> books = new HashSet<>();
}
