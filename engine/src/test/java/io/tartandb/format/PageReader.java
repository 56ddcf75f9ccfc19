package io.tartandb.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32C;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * A database's pages as of its last commit, by docs/file-format.md: the header, the logs and encryption. It uses nothing of the
 * engine, and its numbers are the document's, so that a change to the format fails until both have followed.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer whose array is taken wraps a whole one.
final class PageReader {
    private static final int PAGE = 4096;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** Each kind of frame that was read, as the log's suffix and the kind. */
    final Set<String> framesSeen = new TreeSet<>();

    private final Map<String, byte[]> files;
    private final byte[] main;
    private final int format;
    private final int trailer;
    private final byte[] masterKey;
    private final Map<Integer, byte[]> logged = new HashMap<>();
    private ByteBuffer roots;

    /** The files are by their suffixes, of which the main file's is empty. */
    PageReader(Map<String, byte[]> files, String passphrase) throws GeneralSecurityException {
        this.files = files;
        this.main = requireNonNull(files.get(""));
        ByteBuffer header = ByteBuffer.wrap(main);
        check(new String(main, 0, 16, US_ASCII).equals("Tartan database\0"), "magic");
        check(header.getInt(76) == checksum(new byte[0], main, 0, 76), "header's checksum");
        check(Arrays.equals(main, 0, 80, main, 4016, PAGE), "spare header");
        this.format = header.getInt(16);
        this.trailer = header.getInt(20) - PAGE;
        this.roots = header.slice(32, 44);
        this.masterKey = trailer == 0
                ? new byte[0]
                : SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                        .generateSecret(new PBEKeySpec(
                                passphrase.toCharArray(), Arrays.copyOfRange(main, 80, 96), 600_000, 256))
                        .getEncoded();
        if (trailer > 0) {
            check(header.getInt(144) == checksum(new byte[0], main, 0, 144), "encrypted header's checksum");
            check(Arrays.equals(main, 80, 148, main, 3948, 4016), "encrypted spare header");
            decrypt(0, 0, main, 0, 112, 112);
        }
        long salt = header.getLong(24);
        while (salt > 0 && recover(salt)) {
            salt++;
        }
    }

    ByteBuffer roots() {
        return roots;
    }

    /** A page, which must have one of some types. */
    ByteBuffer page(int number, int... types) {
        check(number > 0 && number < roots.getInt(0), "page number");
        byte[] page = logged.containsKey(number) ? logged.get(number) : readHome(number);
        check(Arrays.stream(types).anyMatch(type -> type == page[4]), "type of page " + number);
        return ByteBuffer.wrap(page);
    }

    private byte[] readHome(int number) {
        int at = number * (PAGE + trailer);
        byte[] page = decrypt(0, number, main, at, at, at + PAGE);
        byte[] prefix = ByteBuffer.allocate(4).putInt(number).array();
        check(ByteBuffer.wrap(page).getInt() == checksum(prefix, page, 4, PAGE), "checksum of page " + number);
        return page;
    }

    /** Takes in the commits of a log, and returns whether another follows it. */
    private boolean recover(long salt) {
        String suffix = format == 1 ? "-wal" : salt % 2 == 1 ? "-redo" : "-redo2";
        ByteBuffer log = ByteBuffer.wrap(requireNonNull(files.get(suffix), suffix));
        check(format == 1 || matches(log, salt), "log's header");
        Map<Long, byte[]> byOffset = new HashMap<>();
        Map<Integer, byte[]> pending = new HashMap<>();
        long digest = salt;
        for (int at = format == 1 ? 0 : 32; isSound(log, salt, at); at += log.getChar(at + 4)) {
            int kind = log.get(at + 6);
            int end = at + log.getChar(at + 4) - trailer;
            framesSeen.add(suffix + " " + kind);
            if (kind <= 2) {
                byte[] page = kind == 1
                        ? new byte[PAGE]
                        : requireNonNull(byOffset.get(log.getLong(at + 11))).clone();
                applyRanges(decrypt(salt, at, log.array(), at + 4, at + (kind == 1 ? 11 : 19), end), page);
                byOffset.put((long) at, page);
                pending.put(log.getInt(at + 7), page);
            } else if (log.getLong(at + 7) == digest) {
                decrypt(salt, at, log.array(), at + 4, end, end);
                roots = log.slice(at + 23, 44);
                pending.keySet().removeIf(number -> number >= roots.getInt(0));
                logged.putAll(pending);
                pending.clear();
            } else {
                return false;
            }
            if (kind == 4) {
                return true;
            }
            digest = Long.rotateLeft(digest ^ Integer.toUnsignedLong(log.getInt(at)), 23) * GOLDEN;
        }
        return false;
    }

    @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole file.
    private static boolean matches(ByteBuffer log, long salt) {
        long latest = ~log.getLong(24);
        return new String(log.array(), 0, 8, US_ASCII).equals("TartanWL")
                && log.getLong((latest & 2) == 0 ? 8 : 16) == latest
                && log.getLong((latest & 2) == 0 ? 16 : 8) == latest - 2
                && (latest == salt || latest == salt - 2);
    }

    @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole file.
    private static boolean isSound(ByteBuffer log, long salt, int at) {
        int length = at + 7 > log.limit() ? 0 : log.getChar(at + 4);
        byte[] place = ByteBuffer.allocate(16).putLong(salt).putLong(at).array();
        return length >= 11
                && length <= Math.min(4160, log.limit() - at)
                && log.getInt(at) == checksum(place, log.array(), at + 4, at + length);
    }

    private static void applyRanges(byte[] ranges, byte[] page) {
        for (ByteBuffer in = ByteBuffer.wrap(ranges); in.hasRemaining(); ) {
            in.get(page, in.getChar(), in.getChar());
        }
    }

    /** The plain form of a message's bytes from {@code secret} to {@code end}, where its trailer starts. */
    private byte[] decrypt(long realm, long place, byte[] bytes, int clear, int secret, int end) {
        if (trailer == 0) {
            return Arrays.copyOfRange(bytes, secret, end);
        }
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(masterKey, "HmacSHA256"));
            mac.update(main, 96, 16);
            mac.update(bytes, end + 16, 4);
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(mac.doFinal(), "AES"),
                    new GCMParameterSpec(128, bytes, end + 20, 12));
            cipher.updateAAD(
                    ByteBuffer.allocate(16).putLong(realm).putLong(place).array());
            cipher.updateAAD(bytes, clear, secret - clear);
            return cipher.doFinal(bytes, secret, end + 16 - secret);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static int checksum(byte[] prefix, byte[] bytes, int from, int to) {
        CRC32C crc = new CRC32C();
        crc.update(prefix);
        crc.update(bytes, from, to - from);
        return (int) crc.getValue();
    }

    static void check(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("wrong " + what);
        }
    }
}
