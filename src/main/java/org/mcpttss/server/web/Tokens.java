package org.mcpttss.server.web;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.security.KeyPair;
import java.security.interfaces.RSAPublicKey;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.WebProfile;
import org.mcpttss.security.ca.TestCa;

/** Signs and verifies tokens. They hold all that is known of them, so a client's tokens outlast a run. */
final class Tokens {
    private static final String TYPE = "token_type";
    private static final String MCPTT_ID = "mcptt_id";
    private static final Duration REFRESH_LIFETIME = Duration.ofDays(30);

    private final TestCa ca;
    private final Profile.Ue ue;
    private final WebProfile.Login login;
    private final InstantSource clock;

    /**
     * What the user has allowed a client.
     *
     * @param nonce empty if the client sent none
     */
    record Grant(String clientId, String scope, String nonce) {
        List<String> scopes() {
            return List.of(scope.strip().split(" +", -1));
        }
    }

    /** A token is not good. The message completes "the token ...". */
    static final class Invalid extends Exception {
        private static final long serialVersionUID = 1L;

        Invalid(String reason) {
            super(reason);
        }
    }

    Tokens(TestCa ca, Profile.Ue ue, WebProfile.Login login, InstantSource clock) {
        this.ca = ca;
        this.ue = ue;
        this.login = login;
        this.clock = clock;
    }

    /** The members of a token response. */
    Map<String, Object> issue(Grant grant, String issuer) {
        Map<String, Object> response = new LinkedHashMap<>();
        JWTClaimsSet.Builder access = claims(grant, issuer, "access").claim("scope", grant.scope());
        JWTClaimsSet.Builder id = claims(grant, issuer, "id")
                .audience(grant.clientId())
                .claim("nonce", grant.nonce().isEmpty() ? null : grant.nonce());
        JWTClaimsSet.Builder refresh = claims(grant, issuer, "refresh")
                .expirationTime(Date.from(clock.instant().plus(REFRESH_LIFETIME)))
                .claim("scope", grant.scope());
        login.claims().forEach(access::claim);
        login.claims().forEach(id::claim);
        response.put("access_token", signed(access));
        response.put("refresh_token", signed(refresh));
        response.put("id_token", signed(id));
        response.put(TYPE, "Bearer");
        response.put("expires_in", login.tokenLifetime().toSeconds());
        response.put("scope", grant.scope());
        return response;
    }

    private JWTClaimsSet.Builder claims(Grant grant, String issuer, String type) {
        Instant now = clock.instant();
        return new JWTClaimsSet.Builder()
                .issuer(issuer)
                .subject(ue.mcpttId())
                .issueTime(Date.from(now))
                .expirationTime(Date.from(now.plus(login.tokenLifetime())))
                .jwtID(UUID.randomUUID().toString())
                .claim(MCPTT_ID, ue.mcpttId())
                .claim("client_id", grant.clientId())
                .claim(TYPE, type);
    }

    private String signed(JWTClaimsSet.Builder claims) {
        JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(publicKey().getKeyID())
                .build();
        SignedJWT token = new SignedJWT(header, claims.build());
        try {
            token.sign(new RSASSASigner(ca.tokenKey().getPrivate()));
        } catch (JOSEException e) {
            throw new IllegalStateException("the token key cannot sign", e);
        }
        return token.serialize();
    }

    /** The type is access or refresh. */
    Grant read(String text, String type) throws Invalid {
        try {
            SignedJWT token = SignedJWT.parse(text);
            if (!token.verify(new RSASSAVerifier((RSAPublicKey) ca.tokenKey().getPublic()))) {
                throw new Invalid("was not signed by this identity server");
            }
            JWTClaimsSet claims = token.getJWTClaimsSet();
            if (!type.equals(claims.getClaim(TYPE))) {
                throw new Invalid("is in fact the " + claims.getClaim(TYPE) + " token");
            } else if (!clock.instant().isBefore(claims.getExpirationTime().toInstant())) {
                throw new Invalid("has expired");
            } else if (!login.claims().getOrDefault(MCPTT_ID, ue.mcpttId()).equals(claims.getClaim(MCPTT_ID))
                    && !ue.mcpttId().equals(claims.getClaim(MCPTT_ID))) {
                throw new Invalid("is that of another user than ue.mcptt-id");
            }
            return new Grant(claims.getStringClaim("client_id"), claims.getStringClaim("scope"), "");
        } catch (ParseException | JOSEException e) {
            throw new Invalid("is none that this identity server has issued");
        }
    }

    Map<String, Object> keySet() {
        return new JWKSet(publicKey()).toJSONObject();
    }

    private RSAKey publicKey() {
        KeyPair pair = ca.tokenKey();
        try {
            return new RSAKey.Builder((RSAPublicKey) pair.getPublic())
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyIDFromThumbprint()
                    .build();
        } catch (JOSEException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
