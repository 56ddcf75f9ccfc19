/** Where SQL is written: the editor, its tabs, the query history, and the files that keep them between runs. */
@NullMarked
package io.tartandb.studio.editor;

import org.jspecify.annotations.NullMarked;
