package org.mcpttss.report;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.jdk.StringDeserializer;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Results as JSON, streamed in both directions. */
final class ResultsJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(new NullsOnlyWhereDeclared())
            .addModule(new SimpleModule().addDeserializer(String.class, new SharedStrings()))
            .defaultPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                            .withObjectEmptySeparator("")
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter(" ", "\n")))
            .enable(SerializationFeature.INDENT_OUTPUT)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // As escapes, even half of a surrogate pair comes back unchanged.
            .disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private ResultsJson() {}

    static void write(Record value, OutputStream out) throws IOException {
        try {
            MAPPER.writeValue(out, value);
        } catch (JacksonException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getOriginalMessage(), e);
        }
        out.write('\n');
    }

    static RunResult readRun(Path file) throws IOException {
        // The format comes first: a newer file may differ in any other way.
        parse(file, ResultsJson::checkFormat);
        return parse(file, parser -> MAPPER.readValue(parser, RunResult.class));
    }

    static CaseResult readCase(Path file) throws IOException {
        return parse(file, parser -> MAPPER.readValue(parser, CaseResult.class));
    }

    private static int checkFormat(JsonParser parser) {
        if (parser.nextToken() == JsonToken.START_OBJECT) {
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                JsonToken value = parser.nextToken();
                if (name.equals("format") && value == JsonToken.VALUE_NUMBER_INT) {
                    int format = parser.getIntValue();
                    if (format != RunResult.FORMAT) {
                        throw new StreamReadException(
                                parser,
                                "format " + format + " is " + (format > RunResult.FORMAT ? "newer than" : "not")
                                        + " format " + RunResult.FORMAT + ", which this mcptt-ss reads");
                    }
                    return format;
                }
                parser.skipChildren();
            }
        }
        throw new StreamReadException(parser, "not the results of a run: there is no \"format\" number");
    }

    private static <T> T parse(Path file, Function<JsonParser, @Nullable T> reader) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = MAPPER.createParser(in)) {
            try {
                T value = reader.apply(parser);
                if (value == null) {
                    throw new StreamReadException(parser, "null is not a result");
                }
                return value;
            } catch (JacksonException e) {
                TokenStreamLocation at = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
                throw new IOException(file + ":" + Math.max(1, at.getLineNr()) + ": " + cause(e), e);
            }
        } catch (JacksonIOException e) {
            throw new IOException(file + ": " + e.getOriginalMessage(), e);
        }
    }

    private static String cause(JacksonException fault) {
        StringBuilder path = new StringBuilder();
        for (JacksonException.Reference step : fault.getPath()) {
            path.append(step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName());
        }
        String cause = fault.getOriginalMessage()
                .replaceAll("`(?:[a-z]+\\.)+(\\w+)[^`]*`", "$1")
                .replaceAll("(\"[^\" ]{40})[^\" ]+\"", "$1...\"");
        if (fault instanceof UnexpectedEndOfInputException || cause.startsWith("Unexpected end-of-input")) {
            cause = "the file is cut off";
        } else if (fault instanceof InvalidNullException) {
            cause = "a value is missing";
        }
        return Visible.clipped(cause + (path.isEmpty() ? "" : " (at " + path.substring(1) + ")"), 400);
    }

    /** Cases repeat their clauses, addresses and step texts; a copy for each would double a large run's memory. */
    private static final class SharedStrings extends StringDeserializer {
        @Override
        public @Nullable String deserialize(JsonParser parser, DeserializationContext context) {
            String text = super.deserialize(parser, context);
            return text == null ? null : text.intern();
        }
    }

    /** Refuses a missing value where the record has no {@code @Nullable}, while the line is still known. */
    private static final class NullsOnlyWhereDeclared extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public JsonSetter.Value findSetterInfo(MapperConfig<?> config, Annotated member) {
            if (member instanceof AnnotatedParameter parameter
                    && !member.hasAnnotation(JsonSetter.class)
                    && parameter.getDeclaringClass().isRecord()
                    && !parameter
                            .getDeclaringClass()
                            .getRecordComponents()[parameter.getIndex()]
                            .getAnnotatedType()
                            .isAnnotationPresent(Nullable.class)) {
                return JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL);
            }
            return super.findSetterInfo(config, member);
        }
    }
}
