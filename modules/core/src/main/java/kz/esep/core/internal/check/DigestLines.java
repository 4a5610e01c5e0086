package kz.esep.core.internal.check;

/**
 * The line on which each value of a key was first seen, by 64 bits of its digest. That takes some 20 bytes a value,
 * where a map of strings takes over 100. Among a million values, two share a digest in one file of 30 million.
 */
final class DigestLines {
    static final int ABSENT = -1;

    private long[] digests = new long[8];
    private int[] lines = new int[8];
    private int size;

    boolean contains(long digest) {
        return digests[slot(notZero(digest))] != 0;
    }

    /** Returns the line that the digest has already, or {@link #ABSENT} after noting this one. */
    int putIfAbsent(long digest, int line) {
        int slot = slot(notZero(digest));
        if (digests[slot] != 0) {
            return lines[slot];
        }
        digests[slot] = notZero(digest);
        lines[slot] = line;
        if (++size > digests.length / 5 * 4) {
            grow();
        }
        return ABSENT;
    }

    private int slot(long digest) {
        int slot = Math.floorMod(digest, digests.length);
        while (digests[slot] != 0 && digests[slot] != digest) {
            slot = (slot + 1) % digests.length;
        }
        return slot;
    }

    private void grow() {
        long[] oldDigests = digests;
        int[] oldLines = lines;
        digests = new long[oldDigests.length / 2 * 3];
        lines = new int[digests.length];
        for (int i = 0; i < oldDigests.length; i++) {
            if (oldDigests[i] != 0) {
                int slot = slot(oldDigests[i]);
                digests[slot] = oldDigests[i];
                lines[slot] = oldLines[i];
            }
        }
    }

    /** Zero marks a free slot. */
    private static long notZero(long digest) {
        return digest == 0 ? 1 : digest;
    }
}
