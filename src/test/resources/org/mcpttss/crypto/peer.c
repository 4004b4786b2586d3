/*
 * Lets the tests ask wolfSSL and libsrtp. Each input line is a command and its arguments in hex; each gets one line
 * of hex in reply, or "error N".
 */
#include <stdio.h>
#include <string.h>
#include <srtp2/srtp.h>
#include <wolfssl/options.h>
#include <wolfssl/wolfcrypt/eccsi.h>
#include <wolfssl/wolfcrypt/kdf.h>
#include <wolfssl/wolfcrypt/sakke.h>

#define TRY(call) do { int code = (call); if (code) return code; } while (0)

static unsigned char arg[6][2048], out[2048];
static word32 len[6], out_len;
static WC_RNG rng;

/* public key, identity, SSV */
static int encapsulate(void) {
    SakkeKey key;
    word16 size = 257;
    TRY(wc_InitSakkeKey(&key, NULL, INVALID_DEVID));
    TRY(wc_ImportSakkePublicKey(&key, arg[0], len[0], 0));
    TRY(wc_SetSakkeIdentity(&key, arg[1], len[1]));
    TRY(wc_MakeSakkeEncapsulatedSSV(&key, WC_HASH_TYPE_SHA256, arg[2], 16, out, &size));
    memcpy(out + size, arg[2], 16);
    out_len = size + 16;
    return 0;
}

/* public key, identity, receiver's key, encapsulated data */
static int decapsulate(void) {
    SakkeKey key;
    ecc_point *rsk = wc_ecc_new_point();
    TRY(wc_InitSakkeKey(&key, NULL, INVALID_DEVID));
    TRY(wc_ImportSakkePublicKey(&key, arg[0], len[0], 0));
    TRY(wc_SetSakkeIdentity(&key, arg[1], len[1]));
    TRY(wc_DecodeSakkeRsk(&key, arg[2], len[2], rsk));
    TRY(wc_SetSakkeRsk(&key, rsk, NULL, 0));
    memcpy(out, arg[3] + 257, out_len = 16);
    return wc_DeriveSakkeSSV(&key, WC_HASH_TYPE_SHA256, out, 16, arg[3], 257);
}

/* KPAK, identity, PVT */
static int signer(EccsiKey *key, ecc_point *pvt) {
    byte hash[WC_MAX_DIGEST_SIZE], size = sizeof hash;
    TRY(wc_InitEccsiKey(key, NULL, INVALID_DEVID));
    TRY(wc_ImportEccsiPublicKey(key, arg[0], len[0], 0));
    TRY(wc_DecodeEccsiPvt(key, arg[2], len[2], pvt));
    TRY(wc_HashEccsiId(key, WC_HASH_TYPE_SHA256, arg[1], len[1], pvt, hash, &size));
    return wc_SetEccsiHash(key, hash, size);
}

/* those of signer, message, SSK */
static int sign(void) {
    EccsiKey key;
    ecc_point *pvt = wc_ecc_new_point();
    mp_int ssk;
    int valid = 0;
    TRY(signer(&key, pvt));
    TRY(mp_init(&ssk));
    TRY(wc_DecodeEccsiSsk(&key, arg[4], len[4], &ssk));
    TRY(wc_ValidateEccsiPair(&key, WC_HASH_TYPE_SHA256, arg[1], len[1], &ssk, pvt, &valid));
    TRY(!valid);
    TRY(wc_SetEccsiPair(&key, &ssk, pvt));
    out_len = 129;
    return wc_SignEccsiHash(&key, &rng, WC_HASH_TYPE_SHA256, arg[3], len[3], out, &out_len);
}

/* those of signer, message, signature */
static int verify(void) {
    EccsiKey key;
    int verified = 0;
    TRY(signer(&key, wc_ecc_new_point()));
    TRY(wc_VerifyEccsiHash(&key, WC_HASH_TYPE_SHA256, arg[3], len[3], arg[4], len[4], &verified));
    out[0] = verified;
    out_len = 1;
    return 0;
}

/* key, label. For a key of one block, MIKEY's PRF is the P_hash of TLS. */
static int prf(void) {
    return wc_PRF(out, out_len = 16, arg[0], len[0], arg[1], len[1], sha256_mac, NULL, INVALID_DEVID);
}

static srtp_t session;

/* master key and salt, MKI */
static int start(void) {
    srtp_master_key_t master = {arg[0], arg[1], len[1]}, *masters = &master;
    srtp_policy_t policy = {.ssrc.type = ssrc_any_outbound, .keys = &masters, .num_master_keys = 1};
    srtp_crypto_policy_set_aes_gcm_128_16_auth(&policy.rtp);
    srtp_crypto_policy_set_aes_gcm_128_16_auth(&policy.rtcp);
    return srtp_create(&session, &policy);
}

/* packet */
static int protect(int rtcp) {
    int size = len[0];
    memcpy(out, arg[0], size);
    TRY((rtcp ? srtp_protect_rtcp_mki : srtp_protect_mki)(session, out, &size, 1, 0));
    out_len = size;
    return 0;
}

static int run(const char *command) {
    return !strcmp(command, "encapsulate") ? encapsulate()
         : !strcmp(command, "decapsulate") ? decapsulate()
         : !strcmp(command, "sign") ? sign()
         : !strcmp(command, "verify") ? verify()
         : !strcmp(command, "prf") ? prf()
         : !strcmp(command, "start") ? start()
         : protect(!strcmp(command, "srtcp"));
}

int main(void) {
    static char line[16384];
    TRY(wc_InitRng(&rng));
    TRY(srtp_init());
    while (fgets(line, sizeof line, stdin)) {
        char *command = strtok(line, " \n"), *hex;
        for (int i = 0; (hex = strtok(NULL, " \n")); i++)
            for (len[i] = 0; hex[2 * len[i]]; len[i]++) sscanf(hex + 2 * len[i], "%2hhx", &arg[i][len[i]]);
        out_len = 0;
        int code = run(command);
        if (code) printf("error %d", code);
        for (word32 i = 0; !code && i < out_len; i++) printf("%02x", out[i]);
        puts("");
        fflush(stdout);
    }
    return 0;
}
