package org.mcpttss.crypto;

import java.time.Instant;
import org.mcpttss.result.Bytes;

/**
 * What a KMS certificate says (TS 33.180 D.3.2): all that is needed to address a user and to verify one.
 *
 * @param period the length of a key period, in seconds
 * @param offset the start of period 0, in seconds since 1900
 * @param encryptionKey SAKKE's Z
 * @param authenticationKey ECCSI's KPAK
 */
public record Community(String kms, long period, long offset, Bytes encryptionKey, Bytes authenticationKey) {
    static final long NTP_EPOCH = 2_208_988_800L;

    public long periodAt(Instant time) {
        return Math.floorDiv(time.getEpochSecond() + NTP_EPOCH - offset, period);
    }

    public Instant startOf(long number) {
        return Instant.ofEpochSecond(number * period + offset - NTP_EPOCH);
    }

    /** The identity that ECCSI and SAKKE take (TS 33.180 F.2.1). */
    public Bytes uid(String uri, long number) {
        return Bytes.of(Kdf.uid(uri, kms, period, offset, number));
    }
}
