package org.mcpttss.protection;

import java.util.ArrayList;
import java.util.List;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.XmlCipher;
import org.mcpttss.crypto.XmlSigner;
import org.mcpttss.message.Text;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Level;
import org.w3c.dom.Element;

/** Verifies that each XML part of a message has its signature (TS 24.379 6.6.3). */
final class SignatureCheck {
    static final String NAMESPACE = "urn:3gpp:ns:mcpttSignedDoc:1.0";
    private static final String FIELD = "signatures";
    private static final String CLAUSE = "TS 24.379 6.6.3.3";

    private final Context context;
    private final XmlKeys keys;
    private final Inspection inspection;

    SignatureCheck(Context context, XmlKeys keys, Inspection inspection) {
        this.context = context;
        this.keys = keys;
        this.inspection = inspection;
    }

    /** A signature that is there is verified even if none is demanded. */
    void check(List<Envelope.Part> parts, boolean demanded) {
        List<Envelope.Part> xml =
                parts.stream().filter(Envelope.Part::isProtectable).toList();
        List<Envelope.Part> lists =
                parts.stream().filter(SignatureCheck::holdsSignatures).toList();
        if (lists.isEmpty()) {
            if (demanded && !xml.isEmpty()) {
                inspection.must(FIELD, "a part of the type " + Envelope.SIGNATURES, "absent", CLAUSE);
            }
            return;
        }
        List<Element> signatures = new ArrayList<>();
        for (Envelope.Part list : lists) {
            Markup document = Markup.parse(list.content()).orElse(null);
            if (document == null) {
                inspection.must(FIELD, "well-formed XML", "XML that cannot be read", "TS 24.379 F.6");
                return;
            }
            Element root = document.elements().get(0);
            if (!NAMESPACE.equals(root.getNamespaceURI())
                    || !root.getLocalName().equalsIgnoreCase(FIELD)) {
                inspection.flaw(
                        Level.STRICT,
                        FIELD,
                        "the root element signatures of " + NAMESPACE,
                        root.getLocalName() + " of " + root.getNamespaceURI(),
                        "TS 24.379 F.6");
            }
            signatures.addAll(document.all(XmlSigner.NAMESPACE, "Signature"));
        }
        xml.forEach(part -> check(part, signatures, demanded));
    }

    static boolean holdsSignatures(Envelope.Part part) {
        return part.type().equalsIgnoreCase(Envelope.SIGNATURES);
    }

    private void check(Envelope.Part part, List<Element> signatures, boolean demanded) {
        String field = FIELD + "/" + part.field();
        Element signature = signatures.stream()
                .filter(one -> !part.id().isEmpty() && named(one).equals(part.id()))
                .findFirst()
                .orElse(null);
        if (signature == null) {
            if (demanded) {
                inspection.must(
                        field,
                        "a Signature that refers to the part's Content-ID",
                        part.id().isEmpty() ? "a part with no Content-ID" : "absent",
                        CLAUSE);
            }
            return;
        }
        if (!XmlSigner.referenceOf(signature).startsWith("cid:")) {
            inspection.note("A signature names its part without \"cid:\".");
        }
        try {
            keys.use(
                            XmlCipher.keyNameOf(signature),
                            field,
                            key -> new XmlSigner(key, context.user()).verify(signature, Bytes.ofLatin1(part.content())))
                    .ifPresent(form -> inspection.note("The signature of " + part.field() + " verifies"
                            + (form == XmlSigner.Digested.CANONICAL ? ", over the part's canonical form." : ".")));
        } catch (CryptoException e) {
            inspection.must(field, "a signature that verifies", String.valueOf(e.getMessage()), "TS 33.180 9.3.5");
        }
    }

    private static String named(Element signature) {
        return Text.percentDecode(XmlSigner.referenceOf(signature), "").replaceAll("^(?i:cid:)?<?|>$", "");
    }
}
