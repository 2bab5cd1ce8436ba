package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.Place;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Parses a file into its documents. A parser's message quotes its input, so an error gives only the line. */
final class YamlDocuments {

    static final String PIPE = "standard input";

    private static final int DEEPEST = 200;
    private static final int MOST_NODES = 5_000_000;

    /** The parser's time grows with the square of a value's longest line. No platform takes so long a one. */
    private static final Pattern ENDLESS_LINE = Pattern.compile("(?<![^\n\"])[^\n\"]{2000000}");

    /** In quotes, a template is a chart's own only in a field of a workload; elsewhere it may be a value for another program. */
    private static final Pattern TEMPLATE = Pattern.compile(
            "(?m)^(?:[^#\"'\n]*?|[ -]*+(?:image|name|value):[^#\n]*?)\\{\\{-?\\s*+(?:\\.Values|\\.Release|\\.Chart|include |toYaml )");

    /** Kubernetes and Compose take a tab before a value and behind a quoted one, where SnakeYAML takes only spaces. */
    private static final Pattern SEPARATING_TAB = Pattern.compile("(?m)(?<=:)\t++|(?<=[\"'\\]}])\t++(?=#|$)");

    private static final String HELM_SOURCE = "# Source: ";

    private YamlDocuments() {}

    static List<YamlValue> parse(String text, String file) {
        if (ENDLESS_LINE.matcher(text).find()) {
            throw new BadInputException(file + " has a value of more than 2 MB on one line.");
        }
        if (!file.equals(PIPE)
                && text.contains("{{")
                && !text.contains(HELM_SOURCE)
                && TEMPLATE.matcher(text).find()) {
            throw unrendered(file);
        }
        var options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setNestingDepthLimit(DEEPEST);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        // JSON may be indented with tabs, and YAML may not.
        String yaml = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
        NavigableMap<Integer, String> sources = file.equals(PIPE) ? helmSources(text) : new TreeMap<>();
        List<YamlValue> documents = new ArrayList<>();
        try {
            for (Node root : new Yaml(options).composeAll(new StringReader(yaml))) {
                sizeOf(root, new IdentityHashMap<>(), 0, file);
                int line = root.getStartMark().getLine();
                Map.Entry<Integer, String> source = sources.floorEntry(line);
                add(
                        new YamlValue(root, line, new Place(file, 1, "")),
                        source != null ? source.getValue() : "",
                        documents);
            }
        } catch (MarkedYAMLException broken) {
            Matcher tabs = SEPARATING_TAB.matcher(text);
            if (tabs.find()) {
                return parse(tabs.replaceAll(" "), file);
            }
            throw text.matches("(?s).*(?:^|\n) *\\{\\{.*")
                    ? unrendered(file)
                    : new BadInputException(
                            file + ":"
                                    + (broken.getProblemMark() != null
                                            ? broken.getProblemMark().getLine() + 1
                                            : 1)
                                    + " is not valid YAML. Look there for a tab, an indentation, or a value that needs quotes.");
        } catch (YAMLException refused) {
            throw new BadInputException(file + " has a control character, or more than " + DEEPEST + " levels.");
        }
        return documents;
    }

    static BadInputException unrendered(Object file) {
        return new BadInputException(
                file
                        + " is a chart that is not rendered. Run: helm template CHART | java -jar conditions.jar check APP.jar --from -");
    }

    /** A {@code List} stands for its items. A pipe's lines mean nothing to a reader, so an object there goes by its name. */
    private static void add(YamlValue document, String source, List<YamlValue> documents) {
        String kind = document.get("kind").node() instanceof ScalarNode scalar ? scalar.getValue() : "";
        if (kind.endsWith("List") && document.get("items").isList()) {
            document.get("items").list().forEach(item -> add(item, source, documents));
        } else if (document.document().file().equals(PIPE) && !kind.isEmpty()) {
            documents.add(new YamlValue(
                    document.node(),
                    0,
                    new Place(
                            source,
                            0,
                            kind + " " + document.get("metadata", "name").text())));
        } else if (document.isMap()) {
            documents.add(document);
        }
    }

    private static NavigableMap<Integer, String> helmSources(String text) {
        NavigableMap<Integer, String> sources = new TreeMap<>();
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].startsWith(HELM_SOURCE) || lines[i].equals("---")) {
                sources.put(
                        i,
                        lines[i].equals("---")
                                ? ""
                                : lines[i].substring(HELM_SOURCE.length()).strip());
            }
        }
        return sources;
    }

    /** Counts the nodes as if each alias were written out. */
    private static long sizeOf(Node node, Map<Node, Long> anchored, int depth, String file) {
        Long known = anchored.get(node);
        if (known != null) {
            return known;
        }
        long size = 1;
        for (Node child : node instanceof SequenceNode list
                ? list.getValue()
                : node instanceof MappingNode map
                        ? map.getValue().stream().map(NodeTuple::getValueNode).toList()
                        : List.<Node>of()) {
            size += depth > DEEPEST ? MOST_NODES : sizeOf(child, anchored, depth + 1, file);
            if (size > MOST_NODES) {
                throw new BadInputException(file + " is too large, once its aliases are written out.");
            }
        }
        if (node.getAnchor() != null) {
            anchored.put(node, size);
        }
        return size;
    }
}
