/** The fields of a MIKEY-SAKKE message. */
package org.mcpttss.message.mikey;
