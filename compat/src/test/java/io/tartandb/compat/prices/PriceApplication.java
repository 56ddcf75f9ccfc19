package io.tartandb.compat.prices;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** A price list that remembers its past, keeps a cache current from the change feed, and can be restored while it runs. */
@SpringBootApplication
public class PriceApplication {}
