package org.mcpttss.referenceue;

/** Faults in key management and protection. */
public enum SecurityFault implements Fault {
    NO_KMS_INIT_TOKEN("Asks the key server for its certificate without the token."),
    KEYPROV_BY_GET("Asks for its keys with GET."),
    CSK_WRONG_PURPOSE("Gives its client-server key the purpose tag of a private call key."),
    REFUSE_NEW_CSK("Refuses a client-server key from the server."),
    KEEP_OLD_CSK("Confirms a client-server key from the server, but goes on with the old one."),
    CLEAR_IDENTITIES("In calls, leaves the elements of mcptt-info unencrypted."),
    CLEAR_URIS("In calls, leaves the URIs of resource lists unencrypted."),
    UNSIGNED_XML("In calls, does not sign its XML."),
    SIGN_BEFORE_ENCRYPTING("In calls, signs its XML before it encrypts it."),
    NO_PCK("Makes a private call without a key."),
    PCK_WRONG_PURPOSE("Gives its private call key the purpose tag of a client-server key."),
    PCK_FOR_STRANGER("Encapsulates its private call key for somebody else."),
    PCK_BAD_SIGNATURE("Spoils the signature of its private call key."),
    PCK_OF_NEXT_PERIOD("Makes its private call key with the next period's keys."),
    REUSE_PCK("Uses one private call key for all its calls."),
    CLEAR_SPEECH("Sends speech as plain RTP."),
    CLEAR_FLOOR_CONTROL("Sends floor control as plain RTCP."),
    WRONG_GUK_ID("Names another talker in the MKI of its group speech."),
    REFUSE_NEW_GROUP_KEY("Refuses the NOTIFY that replaces a group key."),
    SKIP_XML_SIGNATURES("Does not verify the signatures of XML."),
    SKIP_XML_DIGESTS("Verifies a signature's value, but not that it is of the part."),
    ANY_KEY_PERIOD("Takes a call whose MIKEY message is signed with the keys of the period before."),
    STOP_AFTER_BAD_PACKET("Takes no more floor control in a call once a packet has come in the clear."),
    IGNORE_UNDECRYPTABLE("Passes over an element that it cannot decrypt."),
    ACCEPT_UNKNOWN_KEY("Takes a call under an unknown key as one from an unknown user."),
    SKIP_MIKEY_CHECK("Takes a call whose MIKEY message does not verify."),
    ACCEPT_FORGED_PACKETS("Decrypts floor control without checking its tag."),
    ACCEPT_REPLAYED_PACKETS("Takes a floor message that it has had before."),
    ACCEPT_CLEAR_PACKETS("Takes floor control that is not protected.");

    private final String description;

    SecurityFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
