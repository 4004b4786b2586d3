package org.mcpttss.result;

/**
 * One entry of a baseline: a fault of the client that its team knows of.
 *
 * @param reason the team's own words, such as the number of a ticket
 */
public record KnownFailure(String caseId, String step, String field, String reason) {

    public boolean covers(Finding fault) {
        return step.equals(fault.step()) && field.equals(fault.field());
    }
}
