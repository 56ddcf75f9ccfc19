/**
 * The statements that change the schema or tend the database. They are run afresh each time, through a {@link
 * io.tartandb.session.command.CommandContext}.
 */
@NullMarked
package io.tartandb.session.command;

import org.jspecify.annotations.NullMarked;
