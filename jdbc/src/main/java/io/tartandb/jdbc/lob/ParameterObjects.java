package io.tartandb.jdbc.lob;

import io.tartandb.LargeObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The large objects behind a statement's parameters. Each stays open for as long as it is a parameter, is in the batch, or may be
 * needed by the rows that are being read. Parameters count from 0.
 */
public final class ParameterObjects {
    private static final @Nullable SharedObject[] NONE = {};

    private final List<SharedObject> ofBatch = new ArrayList<>();
    private final List<SharedObject> ofRows = new ArrayList<>();
    private @Nullable SharedObject[] ofParameters = NONE;

    /** Takes over the value's object, if it has one. */
    public void replaceParameter(int parameter, StreamedValue value) {
        releaseParameter(parameter);
        LargeObject object = value.object();
        if (object != null) {
            ofParameters = Arrays.copyOf(ofParameters, Math.max(ofParameters.length, parameter + 1));
            ofParameters[parameter] = new SharedObject(object);
        }
    }

    public void releaseParameter(int parameter) {
        SharedObject object = parameter < ofParameters.length ? ofParameters[parameter] : null;
        if (object != null) {
            ofParameters[parameter] = null;
            object.close();
        }
    }

    public void releaseParameters() {
        for (int i = 0; i < ofParameters.length; i++) {
            releaseParameter(i);
        }
    }

    public void keepForBatch() {
        shareWith(ofBatch);
    }

    public void releaseBatch() {
        release(ofBatch);
    }

    public void keepForRows() {
        shareWith(ofRows);
    }

    public void releaseRows() {
        release(ofRows);
    }

    public void releaseAll() {
        releaseParameters();
        releaseBatch();
        releaseRows();
    }

    private void shareWith(List<SharedObject> holder) {
        for (SharedObject object : ofParameters) {
            if (object != null) {
                holder.add(object.share());
            }
        }
    }

    private static void release(List<SharedObject> holder) {
        while (!holder.isEmpty()) {
            holder.remove(holder.size() - 1).close();
        }
    }
}
