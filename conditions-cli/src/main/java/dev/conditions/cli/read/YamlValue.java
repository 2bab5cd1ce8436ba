package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Secrecy;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A part of a YAML or JSON document, which may be absent.
 *
 * @param line that of its key if it has one, counted from 0
 * @param document where its document is. If that has no line, as in a pipe, then neither has any part.
 */
record YamlValue(@Nullable Node node, int line, Place document) {

    private static final Pattern NUMBER = Pattern.compile(
            "[-+]?(?:0[xX]\\p{XDigit}{1,16}|0[oO][0-7]++|0[bB][01]++|(?:\\.\\d++|\\d++(?:\\.\\d*+)?)(?:[eE][-+]?\\d{1,2})?|\\.(?:inf|Inf|INF|nan|NaN|NAN))");

    Place place() {
        return document.below(line);
    }

    boolean isAbsent() {
        return node == null || node.getTag().equals(Tag.NULL);
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean hasTag(String tag) {
        return node != null && node.getTag().getValue().equals(tag);
    }

    YamlValue get(String... path) {
        YamlValue value = this;
        for (String key : path) {
            value = value.isMap()
                    ? value.entries().getOrDefault(key, new YamlValue(null, value.line, document))
                    : new YamlValue(null, value.line, document);
        }
        return value;
    }

    /** With the entries that {@code <<} merges in. */
    Map<String, YamlValue> entries() {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        for (NodeTuple entry : isAbsent()
                ? List.<NodeTuple>of()
                : as(MappingNode.class, "a map").getValue()) {
            var value = new YamlValue(
                    entry.getValueNode(), entry.getKeyNode().getStartMark().getLine(), document);
            if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
                (value.isList() ? value.list() : List.of(value))
                        .forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
            } else {
                entries.put(of(entry.getKeyNode()).text(), value);
            }
        }
        return entries;
    }

    List<YamlValue> list() {
        return isAbsent()
                ? List.of()
                : as(SequenceNode.class, "a list").getValue().stream()
                        .map(this::of)
                        .toList();
    }

    /** Itself and all that lies below it. */
    Stream<YamlValue> parts() {
        Collection<YamlValue> children = isMap() ? entries().values() : isList() ? list() : List.of();
        return Stream.concat(Stream.of(this), children.stream().flatMap(YamlValue::parts));
    }

    /** Each key of a map that stands there for the second time. */
    List<YamlValue> repeatedKeys() {
        Set<String> seen = new HashSet<>();
        return as(MappingNode.class, "a map").getValue().stream()
                .map(entry -> of(entry.getKeyNode()))
                .filter(key -> !seen.add(key.text()))
                .toList();
    }

    /** Whether it is a single value without quotes or a tag such as {@code !!str}, whose type its look decides. */
    boolean isPlain() {
        if (!(node instanceof ScalarNode scalar) || !scalar.isPlain()) {
            return false;
        }
        // The parser keeps no sign of a tag that it could have resolved itself, except the room that it takes.
        int room = scalar.getEndMark().getIndex()
                - scalar.getStartMark().getIndex()
                - scalar.getValue().length();
        return room
                < "!!str ".length()
                        + (scalar.getAnchor() != null ? scalar.getAnchor().length() + 2 : 0);
    }

    /** As it is written; empty if it is absent. */
    String text() {
        return textOr("");
    }

    String textOr(String fallback) {
        return isAbsent() ? fallback : as(ScalarNode.class, "a single value").getValue();
    }

    boolean isTrue() {
        return text().matches("(?i)true|yes|on");
    }

    boolean isFalse() {
        return text().matches("(?i)false|no|off");
    }

    /** Whether Kubernetes reads a number or a boolean. Unlike SnakeYAML, it takes y for a boolean, 0o7 and 09 for numbers, and 1:30 for a text. */
    boolean isNoText() {
        return isPlain()
                && !isAbsent()
                && (text().matches("[yYnN]")
                        || hasTag(Tag.BOOL.getValue())
                        || (!text().startsWith("_")
                                && NUMBER.matcher(text().replace("_", "")).matches()));
    }

    /** A file with this text. Only in a literal block is each of its lines a line of the document. */
    Mount asFile(String path, String bytes, Secrecy secrecy) {
        boolean literal =
                node instanceof ScalarNode scalar && scalar.getScalarStyle() == DumperOptions.ScalarStyle.LITERAL;
        Place start = literal
                ? document.below(Objects.requireNonNull(node).getStartMark().getLine() + 1)
                : place();
        return new Mount(path, start, secrecy, null, bytes, literal, DeploymentSetting.Audience.APPLICATION);
    }

    static String bytesOf(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    private YamlValue of(Node child) {
        return new YamlValue(child, child.getStartMark().getLine(), document);
    }

    private <N extends Node> N as(Class<N> kind, String words) {
        if (!kind.isInstance(node)) {
            throw new BadInputException(place() + ": " + words + " is expected here.");
        }
        return kind.cast(node);
    }

    /** A node's own text would show values. */
    @Override
    public String toString() {
        return place().toString();
    }
}
