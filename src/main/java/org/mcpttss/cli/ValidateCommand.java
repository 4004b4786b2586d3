package org.mcpttss.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Yaml;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.report.Visible;
import org.mcpttss.suite.Baseline;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;

/** Checks cases and profiles without running anything. */
final class ValidateCommand implements Command {
    private static final List<String> CASE_KEYS = List.of("id", "title", "origin", "purposes", "steps");

    @Override
    public Usage usage() {
        return new Usage(
                "validate",
                "[FILE...]",
                "checks cases, profiles and baselines; the whole catalogue if none is named",
                List.of(Flag.PROFILE, Flag.SET, Flag.TESTCASES));
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        Profile profile = arguments.profile();
        Catalogue catalogue = arguments.catalogue();
        if (arguments.operands().isEmpty()) {
            List<CaseFile> all = catalogue.all();
            Path build = host.home().resolve("target/launcher");
            if (arguments.has(Flag.PROFILE) || arguments.has(Flag.SET) || !isThisBuild(build)) {
                catalogue.plan(all, profile);
            } else {
                KnownValid known = new KnownValid(build.resolve("valid"), catalogue);
                catalogue.plan(known.others(all), profile);
                known.keep();
            }
            int count = all.size();
            host.out()
                    .println(count
                            + (count == 1 ? " case is valid" : " cases are valid")
                            + (arguments.has(Flag.PROFILE) ? ", and so is the profile." : "."));
            return Exit.PASSED;
        }
        Catalogue.each(
                        arguments.operands(),
                        name -> name + ": " + check(Path.of(name), catalogue, profile, arguments, host))
                .forEach(line -> host.out().println(Visible.text(line)));
        return Exit.PASSED;
    }

    /** Only the launcher's own jar may trust what its folder remembers. */
    private static boolean isThisBuild(Path folder) {
        return folder.resolve("mcptt-ss.jar").toString().equals(System.getProperty("java.class.path"));
    }

    private static String check(Path file, Catalogue catalogue, Profile profile, Arguments arguments, Host host) {
        Path builtIn = host.home().resolve("testcases");
        if (Files.isDirectory(file)) {
            Catalogue folder = new Catalogue(file, builtIn);
            return folder.plan(folder.all(), profile).size() + " valid case(s)";
        }
        Optional<Path> owner = Catalogue.ownerOfShared(file);
        Mapping source = Yaml.read(file);
        if (owner.isPresent()) {
            // Shared tables and procedures take their meaning from the cases that use them.
            Catalogue folder = new Catalogue(owner.get(), builtIn);
            source.inCurrentFormat();
            folder.plan(folder.all(), profile);
            return "valid as the cases of its folder use it";
        } else if (source.has("known-failures")) {
            return "a valid baseline, " + Baseline.read(file).size() + " known failure(s)";
        } else if (CASE_KEYS.stream().anyMatch(source::has)) {
            return "a valid case, "
                    + catalogue
                            .plan(List.of(CaseFile.read(file, source)), profile)
                            .get(0)
                            .id();
        }
        Profile own = ProfileLoader.load(file, arguments.all(Flag.SET), host.environment());
        catalogue.checkCapabilities(own, List.of());
        return "a valid profile, " + own.name();
    }
}
