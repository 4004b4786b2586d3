package org.mcpttss.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.List;
import java.util.Set;
import javax.crypto.spec.SecretKeySpec;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.OctetStreamData;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.TransformException;
import javax.xml.crypto.dsig.TransformService;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.mcpttss.result.Bytes;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** XML signatures with HMAC-SHA-256 (TS 33.180 9.3.5), for one user. Nothing that a signature names is ever fetched. */
public final class XmlSigner {
    public static final String NAMESPACE = XMLSignature.XMLNS;

    private static final Set<String> CANONICAL_FORMS = Set.of(
            CanonicalizationMethod.INCLUSIVE,
            CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS,
            CanonicalizationMethod.EXCLUSIVE,
            CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS,
            "http://www.w3.org/2006/12/xml-c14n11",
            "http://www.w3.org/2006/12/xml-c14n11#WithComments");

    private final String name;
    private final byte[] key;

    /** What a signature's digest was taken over. */
    public enum Digested {
        /** What XML Signature prescribes: with no transform, the bytes as they are. */
        AS_DECLARED,
        /** The canonical form, although no transform says so. */
        CANONICAL
    }

    public XmlSigner(Key key, String user) {
        this.name = key.name();
        this.key = Kdf.xmlSigningKey(key, user);
    }

    /**
     * A Signature element for these bytes. SignedInfo is written in its canonical form, which holds as long as no
     * element around it declares a prefix.
     *
     * @param uri must need no escaping
     */
    public String sign(String uri, Bytes content) {
        String inner = "<CanonicalizationMethod Algorithm=\"" + CanonicalizationMethod.INCLUSIVE
                + "\"></CanonicalizationMethod><SignatureMethod Algorithm=\"" + SignatureMethod.HMAC_SHA256
                + "\"></SignatureMethod><Reference URI=\"" + uri + "\"><DigestMethod Algorithm=\"" + DigestMethod.SHA256
                + "\"></DigestMethod><DigestValue>" + Octets.base64(Octets.sha256(content.toArray()))
                + "</DigestValue></Reference></SignedInfo>";
        String namespace = " xmlns=\"" + NAMESPACE + "\">";
        byte[] value = Octets.hmac(key, ("<SignedInfo" + namespace + inner).getBytes(UTF_8));
        return "<Signature" + namespace + "<SignedInfo>" + inner + "<SignatureValue>" + Octets.base64(value)
                + "</SignatureValue><KeyInfo><KeyName>" + name + "</KeyName></KeyInfo></Signature>";
    }

    /** The URI of a Signature's first reference, or empty. */
    public static String referenceOf(Element signature) {
        Element reference = (Element)
                signature.getElementsByTagNameNS(NAMESPACE, "Reference").item(0);
        return reference == null ? "" : reference.getAttribute("URI");
    }

    /** Verifies the signature of a body part. */
    public Digested verify(Element signature, Bytes content) throws CryptoException {
        DOMValidateContext context = context(signature);
        context.setURIDereferencer((reference, any) -> stream(content));
        try {
            Reference reference = verifiedReference(context);
            if ((reference.getTransforms().isEmpty() || isWellFormed(content)) && reference.validate(context)) {
                return Digested.AS_DECLARED;
            }
            if (isWellFormed(content)
                    && MessageDigest.isEqual(reference.getDigestValue(), Octets.sha256(canonical(content, context)))) {
                return Digested.CANONICAL;
            }
        } catch (MarshalException | XMLSignatureException | TransformException | IOException e) {
            throw malformed(e);
        }
        throw new CryptoException("a DigestValue that is not that of the part");
    }

    /** Verifies the signature of an element of the same document, which it must name by the attribute Id. */
    public void verify(Element signature, Element signed) throws CryptoException {
        if (!signed.hasAttribute("Id") || !referenceOf(signature).equals("#" + signed.getAttribute("Id"))) {
            throw new CryptoException("a signature that does not refer to the Id of " + signed.getLocalName());
        }
        DOMValidateContext context = context(signature);
        context.setIdAttributeNS(signed, null, "Id");
        try {
            if (!verifiedReference(context).validate(context)) {
                throw new CryptoException("a DigestValue that is not that of " + signed.getLocalName());
            }
        } catch (MarshalException | XMLSignatureException e) {
            throw malformed(e);
        }
    }

    private DOMValidateContext context(Element signature) {
        return new DOMValidateContext(new SecretKeySpec(key, "HmacSHA256"), signature);
    }

    private static Reference verifiedReference(DOMValidateContext context)
            throws MarshalException, XMLSignatureException, CryptoException {
        XMLSignature signature = XMLSignatureFactory.getInstance().unmarshalXMLSignature(context);
        List<Reference> references = signature.getSignedInfo().getReferences();
        if (references.size() != 1) {
            throw new CryptoException(references.size() + " references in one signature");
        }
        Reference reference = references.get(0);
        demand(
                SignatureMethod.HMAC_SHA256,
                signature.getSignedInfo().getSignatureMethod().getAlgorithm());
        demand(DigestMethod.SHA256, reference.getDigestMethod().getAlgorithm());
        for (Transform transform : reference.getTransforms()) {
            // Any other could leave some of the content unsigned.
            if (!CANONICAL_FORMS.contains(transform.getAlgorithm())) {
                demand(Transform.ENVELOPED, transform.getAlgorithm());
            }
        }
        if (!signature.getSignatureValue().validate(context)) {
            throw new CryptoException("a SignatureValue that does not verify");
        }
        return reference;
    }

    private static void demand(String wanted, String algorithm) throws CryptoException {
        if (!algorithm.equals(wanted)) {
            throw new CryptoException("the algorithm " + algorithm);
        }
    }

    private static byte[] canonical(Bytes content, DOMValidateContext context) throws TransformException, IOException {
        try {
            TransformService form = TransformService.getInstance(CanonicalizationMethod.INCLUSIVE, "DOM");
            return ((OctetStreamData) form.transform(stream(content), context))
                    .getOctetStream()
                    .readAllBytes();
        } catch (GeneralSecurityException e) {
            throw Octets.missing(e);
        }
    }

    /** The parser behind a transform would print its complaint, and the client's text with it. */
    private static boolean isWellFormed(Bytes content) throws IOException {
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parsers.newSAXParser().parse(new ByteArrayInputStream(content.toArray()), new DefaultHandler());
            return true;
        } catch (SAXException e) {
            return false;
        } catch (ParserConfigurationException e) {
            throw Octets.missing(e);
        }
    }

    private static OctetStreamData stream(Bytes content) {
        return new OctetStreamData(new ByteArrayInputStream(content.toArray()));
    }

    private static CryptoException malformed(Exception e) {
        return new CryptoException("a Signature that cannot be read: " + e.getMessage(), e);
    }
}
