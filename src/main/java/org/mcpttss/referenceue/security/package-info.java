/** The client's side of TS 33.180. It shares the primitives with the SS, but decides for itself what to protect and refuse. */
package org.mcpttss.referenceue.security;
