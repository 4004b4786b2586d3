package org.mcpttss.protection;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a negative case has done to the SS's next packet of a fitting kind. */
public enum Spoil {
    /** The XML is signed with another key than the one that is named. */
    XML_SIGNATURE,
    /** The XML is changed after it was signed. */
    XML_ALTERED,
    /** The XML is rightly signed, but encrypted with another key than the one that is named. */
    XML_CIPHER,
    /** The XML is protected under a key that the client has never had. */
    UNKNOWN_KEY,
    /** A bit of the private call key's ECCSI signature is flipped. */
    MIKEY_SIGNATURE,
    /** The private call key is made with the keys of the period before the one that its time names. */
    KEY_PERIOD,
    /** A bit of a floor message's authentication tag is flipped. */
    FLOOR_FORGED,
    /** In place of a floor message, the last one is sent again. */
    FLOOR_REPLAYED,
    /** A floor message is not protected. */
    FLOOR_IN_CLEAR;

    /** Its name in a case. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Spoil> named(String word) {
        return Stream.of(values()).filter(one -> one.word().equals(word)).findFirst();
    }
}
