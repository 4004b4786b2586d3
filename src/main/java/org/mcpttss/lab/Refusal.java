package org.mcpttss.lab;

/** A request that is not carried out. The message is a sentence for the operator. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Refusal(int status, String reason) {
        super(reason);
        this.status = status;
    }

    static Refusal bad(String reason) {
        return new Refusal(400, reason);
    }

    static Refusal notFound(String what) {
        return new Refusal(404, "There is no such " + what + ".");
    }

    static Refusal notNow(String reason) {
        return new Refusal(409, reason);
    }
}
