package io.tartandb.bench.suite.tpcc;

/** A district's key, with which the keys of its customers and orders begin. */
record District(int warehouse, int id) {}
