package org.mcpttss.security.ca;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.CertIOException;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;

/** Writes X.509 certificates. */
final class Certificates {
    private static final Duration AUTHORITY_LIFE = Duration.ofDays(3650);

    // Some platforms refuse a server certificate that lasts longer than 398 days.
    private static final Duration LEAF_LIFE = Duration.ofDays(365);

    // A handset on a bench, with no network time, is often days behind.
    private static final Duration BACKDATING = Duration.ofDays(30);

    private Certificates() {}

    static X509Certificate authority(KeyPair pair) throws GeneralSecurityException {
        // Each has a name of its own, so that a client can trust those of two machines.
        X500Name name = name("mcptt-ss test CA " + new BigInteger(32, new SecureRandom()).toString(16));
        try {
            return signed(
                    begin(name, name, pair.getPublic(), AUTHORITY_LIFE)
                            .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                            .addExtension(
                                    Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign)),
                    pair);
        } catch (CertIOException e) {
            throw new GeneralSecurityException(e);
        }
    }

    /** Good for either end of a connection: in SIP both ends open them. */
    static X509Certificate leaf(Keys issuer, String subject, PublicKey key, List<String> hosts)
            throws GeneralSecurityException {
        X500Name authority = X500Name.getInstance(
                issuer.certificate().getSubjectX500Principal().getEncoded());
        KeyPurposeId[] purposes = {KeyPurposeId.id_kp_serverAuth, KeyPurposeId.id_kp_clientAuth};
        GeneralName[] names = hosts.stream()
                .map(host ->
                        new GeneralName(IPAddress.isValid(host) ? GeneralName.iPAddress : GeneralName.dNSName, host))
                .toArray(GeneralName[]::new);
        try {
            X509v3CertificateBuilder draft = begin(authority, name(subject), key, LEAF_LIFE)
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                    .addExtension(
                            Extension.keyUsage,
                            true,
                            new KeyUsage(KeyUsage.digitalSignature | KeyUsage.keyEncipherment))
                    .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(purposes))
                    .addExtension(
                            Extension.authorityKeyIdentifier,
                            false,
                            new JcaX509ExtensionUtils()
                                    .createAuthorityKeyIdentifier(
                                            issuer.authority().getPublic()));
            if (names.length > 0) {
                draft.addExtension(Extension.subjectAlternativeName, false, new GeneralNames(names));
            }
            return signed(draft, issuer.authority());
        } catch (CertIOException e) {
            throw new GeneralSecurityException(e);
        }
    }

    private static X500Name name(String common) {
        return new X500NameBuilder()
                .addRDN(BCStyle.CN, new org.bouncycastle.asn1.DERUTF8String(common))
                .build();
    }

    private static X509v3CertificateBuilder begin(X500Name issuer, X500Name subject, PublicKey key, Duration life)
            throws GeneralSecurityException, CertIOException {
        Instant now = Instant.now();
        return new JcaX509v3CertificateBuilder(
                        issuer,
                        new BigInteger(127, new SecureRandom()),
                        Date.from(now.minus(BACKDATING)),
                        Date.from(now.plus(life)),
                        subject,
                        key)
                .addExtension(
                        Extension.subjectKeyIdentifier,
                        false,
                        new JcaX509ExtensionUtils().createSubjectKeyIdentifier(key));
    }

    private static X509Certificate signed(X509v3CertificateBuilder draft, KeyPair signer)
            throws GeneralSecurityException {
        try {
            return new JcaX509CertificateConverter()
                    .getCertificate(
                            draft.build(new JcaContentSignerBuilder("SHA256withRSA").build(signer.getPrivate())));
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }
}
