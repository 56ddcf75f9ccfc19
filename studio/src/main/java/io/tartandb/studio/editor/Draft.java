package io.tartandb.studio.editor;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What a tab holds.
 *
 * @param modified whether the text differs from what was last read from the file or saved to it
 */
record Draft(String text, Optional<Path> file, boolean modified) {}
