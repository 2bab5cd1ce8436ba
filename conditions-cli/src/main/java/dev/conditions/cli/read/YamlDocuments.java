package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.Place;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses a file into its documents. A parser's message quotes its input, so an error gives only the line. */
final class YamlDocuments {

    static final String PIPE = "standard input";

    private static final int DEEPEST = 200;
    private static final int MOST_NODES = 500_000;

    /** The parser's time grows with the square of a value's longest line. No platform takes so long a one. */
    private static final Pattern ENDLESS_LINE = Pattern.compile("(?<![^\n\"])[^\n\"]{2000000}");

    /** In quotes, a template is a chart's own only in a field of a workload; elsewhere it may be a value for another program. */
    private static final Pattern TEMPLATE = Pattern.compile(
            "(?m)^(?:[^#\"'\n]*?|[ -]*+(?:image|name|value):[^#\n]*?)\\{\\{-?\\s*+(?:\\.Values|\\.Release|\\.Chart|include |toYaml )");

    /** Kubernetes and Compose take a tab before a value and behind a quoted one, where SnakeYAML takes only spaces. */
    private static final Pattern SEPARATING_TAB = Pattern.compile("(?m)(?<=:)\t++|(?<=[\"'\\]}])\t++(?=#|$)");

    private static final String HELM_SOURCE = "# Source: ";

    /** The size of a node if each alias were written out. */
    private record Extent(long nodes, int levels) {}

    private long characters;
    private int nodes;

    /** The limits hold for all that one instance parses. */
    List<YamlValue> parse(String text, String file) {
        characters += text.length();
        if (characters > TextFiles.MEGABYTES_OF_MANIFESTS << 20) {
            throw new BadInputException(
                    "With " + file + ", the manifests have more than " + TextFiles.MEGABYTES_OF_MANIFESTS + " MB.");
        }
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
            var composer = new Composer(
                    new ParserImpl(new StreamReader(yaml), options) {
                        @Override
                        public Event getEvent() {
                            Event event = super.getEvent();
                            if (event instanceof NodeEvent && ++nodes > MOST_NODES) {
                                throw new BadInputException("With " + file + ", the manifests have more than "
                                        + MOST_NODES + " keys and values.");
                            }
                            return event;
                        }
                    },
                    new Resolver(),
                    options);
            while (composer.checkNode()) {
                Node root = composer.getNode();
                extentOf(root, new IdentityHashMap<>(), 0, file);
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
                characters -= text.length();
                return parse(tabs.replaceAll(" "), file);
            }
            int line = broken.getProblemMark() != null ? broken.getProblemMark().getLine() + 1 : 1;
            String advice = "Look there for a tab, an indentation, or a value that needs quotes.";
            throw text.matches("(?s).*(?:^|\n) *\\{\\{.*")
                    ? unrendered(file)
                    : new BadInputException(file + ":" + line + " is not valid YAML. " + advice);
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
            String object = kind + " " + document.get("metadata", "name").text();
            documents.add(new YamlValue(document.node(), 0, new Place(source, 0, object)));
        } else if (document.isMap()) {
            documents.add(document);
        }
    }

    private static NavigableMap<Integer, String> helmSources(String text) {
        NavigableMap<Integer, String> sources = new TreeMap<>();
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].startsWith(HELM_SOURCE) || lines[i].equals("---")) {
                String line = lines[i];
                sources.put(
                        i,
                        line.equals("---")
                                ? ""
                                : line.substring(HELM_SOURCE.length()).strip());
            }
        }
        return sources;
    }

    private static Extent extentOf(Node node, Map<Node, Extent> anchored, int depth, String file) {
        Extent extent = anchored.get(node);
        if (extent != null) {
            return extent;
        }
        extent = new Extent(1, 1);
        for (Node child : node instanceof SequenceNode list
                ? list.getValue()
                : node instanceof MappingNode map
                        ? map.getValue().stream().map(NodeTuple::getValueNode).toList()
                        : List.<Node>of()) {
            Extent inner = depth > DEEPEST ? new Extent(0, DEEPEST) : extentOf(child, anchored, depth + 1, file);
            extent = new Extent(extent.nodes() + inner.nodes(), Math.max(extent.levels(), inner.levels() + 1));
            if (extent.nodes() > MOST_NODES || extent.levels() > DEEPEST) {
                throw new BadInputException(file + " is too large or too deep, once its aliases are written out.");
            }
        }
        if (node.getAnchor() != null) {
            anchored.put(node, extent);
        }
        return extent;
    }
}
