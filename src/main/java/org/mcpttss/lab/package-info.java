/**
 * The operator's page. All state is in the harness and the page only draws it, so a reload loses nothing.
 *
 * <p>{@link Desk} follows the running case. {@link Lab} adds profiles, a queue and campaigns; {@link OperatorPage} is
 * the same page for a run that a command drives.
 */
package org.mcpttss.lab;
