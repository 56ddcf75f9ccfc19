package io.tartandb.io;

import io.tartandb.io.lock.Latch;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.crypto.AEADBadTagException;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * The JDK's AES-256-GCM.
 *
 * <pre>
 * trailer: | tag (16) | subkey number (4) | nonce: series (8), count (4) |
 * </pre>
 *
 * A nonce must never come twice under one key, and a rollback reuses places, so it cannot follow from the place. Instead each series of
 * messages draws its subkey's number and the start of its nonces at random, 96 bits in all, and counts from there. A series ends after
 * {@link #SERIES_MESSAGES}, far below what GCM allows a key. A subkey is the HMAC of the file's identity and its number.
 */
final class AesGcm implements Cipher {
    private static final int PASSPHRASE_ROUNDS = 600_000;
    private static final int KEY_BITS = 256;
    private static final int TAG_BYTES = 16;
    private static final int NONCE_BYTES = 12;
    private static final int SERIES_MESSAGES = 1 << 24;
    private static final int MAX_KEPT_SUBKEYS = 256;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final SecretKeySpec master;
    private final byte[] fileIdentity;
    private final Map<Integer, SecretKeySpec> subkeys = new ConcurrentHashMap<>();
    private final Queue<javax.crypto.Cipher> idle = new ConcurrentLinkedQueue<>();
    private final Latch seriesLock = new Latch();
    private byte[] series = {};
    private int count = SERIES_MESSAGES;

    AesGcm(byte[] masterKey, byte[] fileIdentity) {
        this.master = new SecretKeySpec(masterKey, "HmacSHA256");
        this.fileIdentity = fileIdentity;
    }

    static byte[] randomBytes(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    /** Slow on purpose, so that guessing is. */
    static byte[] keyOf(String passphrase, byte[] salt) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(passphrase.toCharArray(), salt, PASSPHRASE_ROUNDS, KEY_BITS))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    private static TartanException unavailable(GeneralSecurityException cause) {
        return new TartanException(ErrorCode.UNSUPPORTED, "this JVM cannot encrypt: " + cause, cause);
    }

    @Override
    public void encrypt(long realm, long place, byte[] bytes, int start, int secret, int end) {
        writeNonce(bytes, end + TAG_BYTES);
        run(javax.crypto.Cipher.ENCRYPT_MODE, realm, place, bytes, start, secret, end);
    }

    private void writeNonce(byte[] bytes, int at) {
        seriesLock.lock();
        try {
            if (count == SERIES_MESSAGES) {
                series = randomBytes(Integer.BYTES + Long.BYTES);
                count = 0;
            }
            System.arraycopy(series, 0, bytes, at, series.length);
            Intrinsics.putInt(bytes, at + series.length, count++);
        } finally {
            seriesLock.unlock();
        }
    }

    @Override
    public boolean decrypt(long realm, long place, byte[] bytes, int start, int secret, int end) {
        return run(javax.crypto.Cipher.DECRYPT_MODE, realm, place, bytes, start, secret, end);
    }

    private boolean run(int mode, long realm, long place, byte[] bytes, int start, int secret, int end) {
        try {
            javax.crypto.Cipher spare = idle.poll();
            javax.crypto.Cipher cipher = spare != null ? spare : javax.crypto.Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(
                    mode,
                    subkey(Intrinsics.getInt(bytes, end + TAG_BYTES)),
                    new GCMParameterSpec(TAG_BYTES * Byte.SIZE, bytes, end + TRAILER_BYTES - NONCE_BYTES, NONCE_BYTES));
            byte[] vouched = new byte[2 * Long.BYTES + secret - start];
            Intrinsics.putLong(vouched, 0, realm);
            Intrinsics.putLong(vouched, Long.BYTES, place);
            System.arraycopy(bytes, start, vouched, 2 * Long.BYTES, secret - start);
            cipher.updateAAD(vouched);
            cipher.doFinal(
                    bytes,
                    secret,
                    end - secret + (mode == javax.crypto.Cipher.DECRYPT_MODE ? TAG_BYTES : 0),
                    bytes,
                    secret);
            idle.add(cipher);
            return true;
        } catch (AEADBadTagException e) {
            return false;
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    private SecretKeySpec subkey(int number) throws GeneralSecurityException {
        SecretKeySpec subkey = subkeys.get(number);
        if (subkey == null) {
            Mac mac = Mac.getInstance(master.getAlgorithm());
            mac.init(master);
            mac.update(fileIdentity);
            subkey = new SecretKeySpec(
                    mac.doFinal(
                            ByteBuffer.allocate(Integer.BYTES).putInt(number).array()),
                    "AES");
            if (subkeys.size() >= MAX_KEPT_SUBKEYS) {
                subkeys.clear();
            }
            subkeys.put(number, subkey);
        }
        return subkey;
    }
}
