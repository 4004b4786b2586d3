/**
 * The reference UE's use of MBMS, with IP multicast in place of the bearer. Start at
 * {@link org.mcpttss.referenceue.mbms.Bearers}.
 */
package org.mcpttss.referenceue.mbms;
