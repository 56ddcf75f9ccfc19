/**
 * Files that last only while they are in use, in a folder or in memory, and encrypted if need be. Knows nothing of what they hold.
 */
@NullMarked
package io.tartandb.io.temporary;

import org.jspecify.annotations.NullMarked;
