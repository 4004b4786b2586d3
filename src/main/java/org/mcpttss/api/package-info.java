/**
 * Runs cases from a client team's own tests. Start at {@link org.mcpttss.api.Harness}.
 *
 * <p>The public API is this package, {@link org.mcpttss.suite.CaseResultAssert} and the records of {@code
 * org.mcpttss.result}. Everything else may change from one version to the next.
 */
package org.mcpttss.api;
