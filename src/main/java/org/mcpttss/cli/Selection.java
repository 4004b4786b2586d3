package org.mcpttss.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.input.Position;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standings;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;

/** Picks cases by the operands and the options that narrow them. */
final class Selection {
    private static final Flag TAG =
            new Flag("tag", "TAG", "only cases with this tag, capability or folder; several mean any of them");
    private static final Flag ORIGIN =
            new Flag("origin", "KIND", "only transcribed, modelled or derived cases; may be repeated");
    private static final Flag EXCLUDE = new Flag("exclude", "CASE", "leaves out an id or a glob; may be repeated");
    private static final Flag EXCLUDE_TAG = new Flag("exclude-tag", "TAG", "leaves out a tag; may be repeated");
    private static final Flag RERUN = new Flag("rerun", "DIR", "only the cases that did not pass in that run");
    private static final List<String> ORIGINS = List.of("transcribed", "modelled", "derived");

    private final Arguments arguments;
    private final Catalogue catalogue;
    private final List<CaseFile> named;

    private Selection(Arguments arguments, Catalogue catalogue) {
        this.arguments = arguments;
        this.catalogue = catalogue;
        this.named = catalogue.select(arguments.operands());
    }

    /** A command's own options, and after them those of a selection. */
    static List<Flag> flagsAfter(Flag... own) {
        return Stream.concat(Stream.of(own), Stream.of(TAG, ORIGIN, EXCLUDE, EXCLUDE_TAG, RERUN))
                .toList();
    }

    /** Never empty. A name that matches nothing is an error: as a slip, it would quietly test the wrong cases. */
    static List<CaseFile> of(Arguments arguments, Catalogue catalogue) {
        return new Selection(arguments, catalogue).cases();
    }

    private List<CaseFile> cases() {
        List<String> tags = tags(TAG);
        List<String> unwantedTags = tags(EXCLUDE_TAG);
        List<String> origins = known(ORIGIN, "origin", () -> ORIGINS);
        Set<String> excluded = arguments.all(EXCLUDE).stream()
                .flatMap(this::excluded)
                .map(CaseFile::id)
                .collect(Collectors.toSet());
        Optional<Set<String>> unpassed = arguments.one(RERUN).map(Path::of).map(this::unpassed);
        List<CaseFile> cases = named.stream()
                .filter(file -> tags.isEmpty() || !Collections.disjoint(tags, file.tags()))
                .filter(file -> unwantedTags.isEmpty() || Collections.disjoint(unwantedTags, file.tags()))
                .filter(file ->
                        origins.isEmpty() || origins.contains(file.origin().kind()))
                .filter(file -> !excluded.contains(file.id()))
                .filter(file -> unpassed.map(ids -> ids.contains(file.id())).orElse(true))
                .toList();
        if (cases.isEmpty()) {
            throw Arguments.PROGRAM.error("the selection leaves no case");
        }
        return cases;
    }

    /** A case that was named by its file may be outside the catalogue. */
    private Stream<CaseFile> excluded(String selector) {
        List<CaseFile> exact =
                named.stream().filter(file -> file.id().equals(selector)).toList();
        return (exact.isEmpty() ? catalogue.select(List.of(selector)) : exact).stream();
    }

    private List<String> tags(Flag flag) {
        return known(
                flag,
                "tag",
                () -> Stream.concat(named.stream(), catalogue.all().stream())
                        .flatMap(file -> file.tags().stream())
                        .collect(Collectors.toSet()));
    }

    /** The values of an option, which may also be parted by commas. */
    private List<String> known(Flag flag, String what, Supplier<Collection<String>> valid) {
        List<String> names = arguments.all(flag).stream()
                .flatMap(value -> Stream.of(value.split(",", -1)))
                .map(String::strip)
                .toList();
        return Catalogue.each(names, name -> {
            if (!valid.get().contains(name)) {
                throw Arguments.PROGRAM.unknown(what, name, valid.get());
            }
            return name;
        });
    }

    /** Known failures count as passed; flaky cases and those that the run never reached do not. */
    private Set<String> unpassed(Path folder) {
        RunResult run = Reports.read(folder);
        Standings standings = run.standings();
        Set<String> ids = run.cases().stream()
                .filter(result -> result.verdict() != Verdict.SKIPPED && standings.weigh(result) != Verdict.PASS)
                .map(CaseResult::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Position at = Position.of(folder.toString());
        if (ids.isEmpty()) {
            throw at.error("no case failed in this run, so there is nothing to run again");
        }
        if (arguments.operands().isEmpty()) {
            Set<String> here = named.stream().map(CaseFile::id).collect(Collectors.toSet());
            for (String id : ids) {
                if (!here.contains(id)) {
                    throw at.error(
                            "its case \"" + id + "\" is not in the catalogue; name its file, or use --testcases");
                }
            }
        }
        return ids;
    }
}
