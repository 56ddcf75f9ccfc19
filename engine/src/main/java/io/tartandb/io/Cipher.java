package io.tartandb.io;

/** Authenticated encryption under one file's key, in place. Safe for any thread. */
public interface Cipher {
    /** What follows each message: its tag, and what is needed to decrypt it. */
    int TRAILER_BYTES = 32;

    /**
     * Encrypts the bytes from {@code secret} to {@code end}, and writes the trailer after them. That also vouches for the bytes from
     * {@code start}, and for two numbers that say where the message belongs.
     */
    void encrypt(long realm, long place, byte[] bytes, int start, int secret, int end);

    /** Undoes {@link #encrypt}. Returns false, and leaves nothing of use, if the key or anything that it vouched for differs. */
    boolean decrypt(long realm, long place, byte[] bytes, int start, int secret, int end);
}
