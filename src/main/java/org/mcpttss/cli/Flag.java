package org.mcpttss.cli;

import org.apache.commons.cli.Option;

/**
 * An option. Those that several commands share are here; a command keeps its own in its own file.
 *
 * @param word without the dashes
 * @param argument the name of its value in the help, or empty if it takes none
 */
record Flag(String word, String argument, String description) {
    static final Flag PROFILE =
            new Flag("profile", "FILE", "the client to test; without it, the built-in reference UE");
    static final Flag SET =
            new Flag("set", "KEY=VALUE", "changes one key of the profile, such as ue.transport=tcp; may be repeated");
    static final Flag TESTCASES = new Flag("testcases", "DIR", "takes the cases from this folder");
    static final Flag OUT = new Flag("out", "DIR", "where the reports go; without it, a new folder under reports/");
    static final Flag STRICT = new Flag("strict", "", "also fails what only the official suite demands");
    static final Flag TIME_SCALE =
            new Flag("time-scale", "X", "shortens the tables' waits and silences; above 0, at most 1");
    static final Flag BASELINE =
            new Flag("baseline", "FILE", "lets the known failures in this file through, and no others");
    static final Flag FAULT = new Flag("fault", "NAME", "switches on a fault of the reference UE; may be repeated");
    static final Flag HABIT =
            new Flag("habit", "NAME", "switches on a legal habit of the reference UE; may be repeated");
    static final Flag JSON = new Flag("json", "", "prints JSON");
    static final Flag COVERAGE =
            new Flag("coverage", "", "prints the clause, role and origin of each case as a Markdown table");
    static final Flag VERBOSE = new Flag("verbose", "", "also names the checks that no recording reached");
    static final Flag HELP = new Flag("help", "", "shows this help");

    Option option() {
        return new Option(word.equals(HELP.word) ? "h" : null, word, !argument.isEmpty(), description);
    }
}
