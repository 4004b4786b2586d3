/** The test certificate authority behind HTTPS, SIP over TLS and the identity server's tokens. */
package org.mcpttss.security.ca;
