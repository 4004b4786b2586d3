/** How the registrar knows the client: digest and IMS AKA. */
package org.mcpttss.server.auth;
