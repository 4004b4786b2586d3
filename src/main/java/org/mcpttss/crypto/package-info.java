/**
 * The algorithms and formats of TS 33.180: ECCSI, SAKKE, key derivation, MIKEY-SAKKE, XML protection and SRTP.
 *
 * <p>Nothing here decides what is protected, with which key, or what follows from a failure. That is why the SS and the
 * reference UE may both use it; the tests compare it with implementations that are not ours.
 */
package org.mcpttss.crypto;
