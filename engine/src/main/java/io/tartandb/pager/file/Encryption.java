package io.tartandb.pager.file;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.Cipher;
import io.tartandb.io.Passphrase;
import io.tartandb.pager.page.Page;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How one encrypted database is stored. Each page, frame and header is followed by its {@link Cipher}'s trailer.
 *
 * <pre>
 * beside each copy of the header: | salt (16) | file identity (16) | trailer (32) | CRC32C of those (4) |
 * </pre>
 *
 * The header's trailer vouches for it, and so also tells a wrong key from the right one. The checksum tells a torn write from both.
 */
public final class Encryption {
    static final int STORED_PAGE_BYTES = Page.SIZE + Cipher.TRAILER_BYTES;

    private static final int IDENTITY_OFFSET = FileHeader.BYTES + Passphrase.SALT_BYTES;
    private static final int TRAILER_OFFSET = IDENTITY_OFFSET + Passphrase.SALT_BYTES;
    private static final int CHECKSUM_OFFSET = TRAILER_OFFSET + Cipher.TRAILER_BYTES;

    /** Of a header with all that goes beside it. */
    static final int HEADER_BYTES = CHECKSUM_OFFSET + Integer.BYTES;

    /** A log's realm is its salt, which is never this. */
    private static final long MAIN_FILE = FileHeader.NO_LOG;

    private final Passphrase passphrase;
    private final byte[] salt;
    private final byte[] identity;
    final Cipher cipher;

    private Encryption(Passphrase passphrase, byte[] salt, byte[] identity) {
        this.passphrase = passphrase;
        this.salt = salt;
        this.identity = identity;
        this.cipher = passphrase.cipher(salt, identity);
    }

    static Encryption forNewFile(Passphrase passphrase) {
        return new Encryption(passphrase, passphrase.salt(), Passphrase.newFileIdentity());
    }

    /** That of a file with a sound header, or null if it is plain. Throws unless the passphrase is the file's own. */
    static @Nullable Encryption of(byte[] header, @Nullable Passphrase given, String name) {
        boolean isPlain = header.length == FileHeader.BYTES;
        if (isPlain || given == null) {
            requireBothOrNeither(!isPlain, given, name);
            return null;
        }
        Encryption found = new Encryption(
                given,
                Arrays.copyOfRange(header, FileHeader.BYTES, IDENTITY_OFFSET),
                Arrays.copyOfRange(header, IDENTITY_OFFSET, TRAILER_OFFSET));
        if (!found.cipher.decrypt(MAIN_FILE, 0, header, 0, TRAILER_OFFSET, TRAILER_OFFSET)) {
            throw wrongKey(name);
        }
        return found;
    }

    /** What another file needs to be encrypted as a database is, or not to be. */
    public static byte[] describe(@Nullable Encryption encryption) {
        return FileHeader.EMPTY.toBytes(encryption);
    }

    /** The cipher that was {@linkplain #describe described}, or null for none. Throws unless the passphrase is its own. */
    public static @Nullable Cipher cipherOf(byte[] description, @Nullable Passphrase given, String name) {
        return cipherOf(of(description, given, name));
    }

    public static @Nullable Cipher cipherOf(@Nullable Encryption encryption) {
        return encryption == null ? null : encryption.cipher;
    }

    /** Throws unless one more user of an open database has its passphrase, or has none if it is plain. */
    public static void check(@Nullable Encryption own, @Nullable Passphrase given, String name) {
        requireBothOrNeither(own != null, given, name);
        if (own != null && !own.passphrase.isSameAs(requireNonNull(given))) {
            throw wrongKey(name);
        }
    }

    private static void requireBothOrNeither(boolean isEncrypted, @Nullable Passphrase given, String name) {
        if (isEncrypted && given == null) {
            throw keyRequired(name);
        }
        if (!isEncrypted && given != null) {
            throw new TartanException(
                    ErrorCode.WRONG_KEY,
                    name + " is not encrypted: open it without a key, and encrypt it with PRAGMA rekey");
        }
    }

    public static TartanException keyRequired(String name) {
        return new TartanException(
                ErrorCode.KEY_REQUIRED, name + " is encrypted: give its key by encryption_key or PRAGMA key");
    }

    private static TartanException wrongKey(String name) {
        return new TartanException(ErrorCode.WRONG_KEY, "wrong key for " + name);
    }

    /** A header with all that goes beside it. */
    byte[] extend(byte[] plain) {
        byte[] header = Arrays.copyOf(plain, HEADER_BYTES);
        System.arraycopy(salt, 0, header, FileHeader.BYTES, salt.length);
        System.arraycopy(identity, 0, header, IDENTITY_OFFSET, identity.length);
        cipher.encrypt(MAIN_FILE, 0, header, 0, TRAILER_OFFSET, TRAILER_OFFSET);
        Intrinsics.putInt(header, CHECKSUM_OFFSET, FileHeader.checksum(header, 0, CHECKSUM_OFFSET));
        return header;
    }

    static boolean isWhole(byte[] header) {
        return Intrinsics.getInt(header, CHECKSUM_OFFSET) == FileHeader.checksum(header, 0, CHECKSUM_OFFSET);
    }

    void encryptPage(int pageNumber, byte[] bytes, int offset) {
        cipher.encrypt(MAIN_FILE, pageNumber, bytes, offset, offset, offset + Page.SIZE);
    }

    boolean decryptPage(int pageNumber, byte[] bytes, int offset) {
        return cipher.decrypt(MAIN_FILE, pageNumber, bytes, offset, offset, offset + Page.SIZE);
    }
}
