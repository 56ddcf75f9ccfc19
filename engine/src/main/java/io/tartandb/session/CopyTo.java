package io.tartandb.session;

import io.tartandb.plan.Lists;
import io.tartandb.session.command.CommandContext;
import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileFormats;
import io.tartandb.sql.ast.Command;
import java.util.List;

/** COPY TO, which streams a query's rows to a file. */
final class CopyTo {
    private CopyTo() {}

    /** Returns how many rows were written, and gives the statement its notes. */
    static long run(Command.CopyTo copy, CommandContext context, Prepared statement) {
        FileFormats formats = context.catalog().fileFormats();
        String file = context.fileName(copy.file());
        Program program = new Program(copy.query(), context.newCompilation());
        List<FileColumn> columns = Lists.map(
                program.columns(),
                column -> new FileColumn(column.name(), column.origin().declaredType()));
        program.open();
        FileFormats.Written written = formats.write(file, copy.options(), columns, () -> {
            context.watchdog().tick();
            return program.next();
        });
        statement.addNotes(Lists.concat(program.notes(), written.notes()));
        return written.rows();
    }
}
