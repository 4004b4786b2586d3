package org.mcpttss.suite;

import java.io.IOException;
import org.mcpttss.port.Wire;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.CaseResult;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.UpperTester;

/** The client under test, and how a case gets ports to it. */
public interface Target extends AutoCloseable {

    /**
     * The use of the client by one case.
     *
     * @param profile with the addresses that this case really has
     * @param release frees what was set up for the case
     */
    record Lease(Profile profile, Wire wire, UpperTester tester, Runnable release) {}

    /**
     * How far the client has come.
     *
     * @param text a clause for an operator, such as "registered from 10.0.0.7:5060, authorised"
     */
    record Status(boolean registered, String text) {}

    /** For reports, such as "the built-in reference UE". */
    String description();

    /** Whether each case gets a client of its own, so that cases can run side by side. */
    boolean manyAtOnce();

    /** Throws an exception whose message says what is wrong with the set-up. */
    Lease lease() throws IOException;

    /** The lease for a case, whose profile is that of {@link #profileFor}. */
    default Lease lease(TestCase testCase) throws IOException {
        return lease();
    }

    /** Binds the SS's ports and serves the client before any case, if it is one that outlives its cases. */
    default void open() throws IOException {}

    default Status status() {
        return new Status(false, "each case starts a client of its own");
    }

    /** Adds what is known of the client itself, such as its log. Called after each case, before its lease is released. */
    default CaseResult reviewed(CaseResult result) {
        return result;
    }

    /** The profile of the run. */
    Profile profile();

    /** The profile by which a case runs or is skipped. */
    default Profile profileFor(TestCase testCase) {
        return profile();
    }

    @Override
    default void close() {}
}
