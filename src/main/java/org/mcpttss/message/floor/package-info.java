/** The RTCP APP messages of TS 24.380: floor control, and the control of a pre-established session. */
package org.mcpttss.message.floor;
