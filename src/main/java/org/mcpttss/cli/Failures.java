package org.mcpttss.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Position;
import org.mcpttss.input.Problem;
import org.mcpttss.message.Text;
import org.mcpttss.report.Visible;

/** Puts mistakes and failures into words for the terminal. */
final class Failures {
    private static final int MOST_SHOWN = 20;
    private static final int LONGEST_LINE = 160;

    /** A CI log is no place for a line that may hold a secret: a password, a key, a token, a URL or a command line. */
    private static final Pattern SECRET = Pattern.compile("(?i)pas+w|secret|://|\\p{XDigit}{16}"
            + "|(?<![\\w-])(url|command|start|k|opc?|access.token|transport.key|integrity.key)\\W*:");

    private Failures() {}

    /** Each mistake with the user's own line under it. */
    static String describe(InputException e) {
        StringBuilder text = new StringBuilder();
        for (Problem problem : e.problems().stream().limit(MOST_SHOWN).toList()) {
            Position at = problem.position();
            text.append(Visible.text(at + ": " + Text.excerpt(problem.cause()))).append('\n');
            if (!at.text().isEmpty()
                    && at.text().length() <= LONGEST_LINE
                    && !SECRET.matcher(at.text()).find()) {
                String line = at.text().replace('\t', ' ');
                int column = Math.min(at.column() - 1, line.length());
                int width = Math.max(1, Math.min(at.width(), line.length() - column));
                String number = String.valueOf(at.line());
                text.append("  " + number + " | " + Visible.text(line) + "\n");
                text.append("  " + " ".repeat(number.length()) + " | " + " ".repeat(column) + "^".repeat(width) + "\n");
            }
            if (!problem.hint().isEmpty()) {
                text.append("  ").append(Visible.text(problem.hint())).append('\n');
            }
            text.append('\n');
        }
        int count = e.problems().size();
        return text + (count + (count == 1 ? " error" : " errors") + ". Nothing was run.");
    }

    /** The JDK often names only the file. */
    static String describe(IOException e) {
        if (e instanceof FileSystemException file) {
            String known = e instanceof AccessDeniedException
                    ? "permission denied"
                    : e instanceof NoSuchFileException ? "no such file or folder" : "a file of this name is in the way";
            return Objects.requireNonNullElse(file.getReason(), known);
        }
        return String.valueOf(e.getMessage());
    }
}
