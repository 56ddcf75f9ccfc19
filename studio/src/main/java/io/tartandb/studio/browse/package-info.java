/**
 * Browsing and editing one table. {@code TableQuery} turns filters and an order into SQL, {@code PendingChanges} holds
 * edits until they are committed, and {@code TableBrowser} is their view. It reaches the window through {@code Host}.
 */
@NullMarked
package io.tartandb.studio.browse;

import org.jspecify.annotations.NullMarked;
