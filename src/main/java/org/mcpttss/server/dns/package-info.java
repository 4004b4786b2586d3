/** A name server for the profile's own names, so that a handset can find the SS. It asks no other server. */
package org.mcpttss.server.dns;
