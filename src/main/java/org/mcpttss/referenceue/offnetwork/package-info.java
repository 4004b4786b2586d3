/** The client with no network: call control by MONP (TS 24.379 10.2, 10.3, 11.2, 12.2), and the floor (TS 24.380 7). */
package org.mcpttss.referenceue.offnetwork;
