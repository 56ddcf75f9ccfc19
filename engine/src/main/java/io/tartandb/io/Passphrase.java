package io.tartandb.io;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A user's secret, which shows itself to nobody. It remembers the last key that it gave, since working one out is slow. */
public final class Passphrase {
    public static final int SALT_BYTES = 16;

    @SuppressWarnings("ArrayRecordComponent") // Keys are never compared.
    private record Derived(byte[] salt, byte[] key) {}

    private final String text;
    private volatile @Nullable Derived derived;

    private Passphrase(String text) {
        this.text = text;
    }

    /** The empty text is no passphrase. */
    public static @Nullable Passphrase of(String text) {
        return text.isEmpty() ? null : new Passphrase(text);
    }

    /** The salt for a new file. */
    public byte[] salt() {
        Derived known = derived;
        return known != null ? known.salt : Host.randomBytes(SALT_BYTES);
    }

    public static byte[] newFileIdentity() {
        return Host.randomBytes(SALT_BYTES);
    }

    public Cipher cipher(byte[] salt, byte[] fileIdentity) {
        Derived known = derived;
        if (known == null || !Arrays.equals(known.salt, salt)) {
            known = new Derived(salt, Host.keyOf(text, salt));
            derived = known;
        }
        return Host.newCipher(known.key, fileIdentity);
    }

    /** Takes as long wherever the two differ. */
    public boolean isSameAs(Passphrase other) {
        int difference = text.length() ^ other.text.length();
        for (int i = 0; i < text.length(); i++) {
            difference |= text.charAt(i) ^ other.text.charAt(i % other.text.length());
        }
        return difference == 0;
    }
}
