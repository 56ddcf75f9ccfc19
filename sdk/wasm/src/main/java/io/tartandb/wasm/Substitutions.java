package io.tartandb.wasm;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Makes TeaVM compile each class under {@code io.tartandb.wasm.port} in place of the one that has the rest of its name. */
public final class Substitutions extends SimpleSubstitutionPolicy {
    @Override
    public void contribute(SubstitutionSink sink) {
        sink.selectClasses(inPackage("java", true).or(inPackage("io.tartandb", true)))
                .packagePrefix("io.tartandb.wasm.port");
    }
}
