package dev.conditions.diagnostics.internal.keys;

import dev.conditions.internal.binding.BoundTypes;
import dev.conditions.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** A name in the tree of the keys that are read. What lies below a properties class is listed when it is first asked for. */
public final class KeyNode {

    /** Among more children than this, a typo is one edit at most. */
    private static final int LARGE_FAMILY = 100;

    private final String name;
    private final Map<String, KeyNode> children = new LinkedHashMap<>(4);
    private final List<ResolvableType> unlisted = new ArrayList<>();
    private final List<String> spellings = new ArrayList<>();
    private @Nullable MultiValueMap<String, String> childrenByShortening;
    private KeyReaders.@Nullable PropertiesBean bean;
    private KeyReaders.@Nullable Described described;
    private @Nullable Class<?> type;
    private @Nullable KeyNode entry;
    private boolean relaxed;
    private boolean free;
    private boolean keyedByText;

    public KeyNode() {
        this("");
    }

    private KeyNode(String name) {
        this.name = name;
    }

    /** The node for a key, which is added if need be. */
    public KeyNode at(String key) {
        KeyNode node = this;
        for (String segment : KeyPath.segmentsOf(key, KeyPath.isVariable(key))) {
            node = segment.equals("*") || segment.equals("[*]") ? node.addEntry() : node.add(segment);
        }
        return node;
    }

    /** This root and each place to which the key leads from it, whatever separates its words. */
    public List<KeyPlace> follow(KeyPath key) {
        return root().follow(key);
    }

    /** The places at which the whole key is read. */
    public List<KeyPlace> ends(KeyPath key) {
        return root().ends(key);
    }

    /** For a key that is no variable's name. */
    public List<KeyPlace> ends(String key) {
        return ends(new KeyPath(key, false));
    }

    private KeyPlace root() {
        return new KeyPlace(this, "", 0, true, false);
    }

    private KeyNode addEntry() {
        entry = entry != null ? entry : new KeyNode();
        return entry;
    }

    private KeyNode add(String segment) {
        String letters = Spelling.squash(segment);
        KeyNode child = children.get(letters);
        if (child == null) {
            child = new KeyNode(segment);
            children.put(letters, child);
            childrenByShortening = null;
        }
        return child;
    }

    /** The environment is asked for this key, and takes other spellings for it only if it is in the canonical form. */
    public void askFor(String key) {
        KeyNode node = at(key);
        if (!node.spellings.contains(key)) {
            node.spellings.add(key);
        }
        node.relaxed |= ConfigurationPropertyName.isValid(key);
    }

    /** A type is bound at this name, by a bean or else by code. {@code Object} takes every key below it. */
    public void bind(ResolvableType bound, KeyReaders.@Nullable PropertiesBean by) {
        unlisted.add(bound);
        relaxed = true;
        bean = bean != null ? bean : by;
        type = type != null ? type : bound.toClass();
    }

    void describe(KeyReaders.Described key) {
        KeyNode node = at(key.name());
        node.described = key;
        node.relaxed = true;
    }

    private void list() {
        while (!unlisted.isEmpty()) {
            ResolvableType bound = unlisted.remove(0);
            ResolvableType held = BoundTypes.entryOf(bound);
            if (held != null) {
                addEntry().bind(held, bean);
                addEntry().keyedByText |= bound.toClass() == Properties.class
                        || bound.asMap().getGeneric(0).resolve() == String.class;
                // A map of plain values takes a whole path for a key.
                addEntry().free |= Map.class.isAssignableFrom(bound.toClass()) && BoundTypes.isPlain(held.toClass());
            } else if (!BoundTypes.isPlain(bound.toClass())) {
                Map<String, Bindable<?>> members = BoundTypes.membersOf(bound);
                free |= members == null;
                Objects.requireNonNullElse(members, Map.<String, Bindable<?>>of())
                        .forEach((member, target) -> add(member).bind(target.getType(), bean));
            }
        }
    }

    public String name() {
        return name;
    }

    /** By their letters. */
    public Map<String, KeyNode> children() {
        list();
        return children;
    }

    /** The children that a name may be a typo of. Two names that are one edit apart are equal once each loses at most one letter. */
    Map<String, KeyNode> childrenNear(String letters) {
        Map<String, KeyNode> all = children();
        if (all.size() <= LARGE_FAMILY) {
            return all;
        }
        if (childrenByShortening == null) {
            childrenByShortening = new LinkedMultiValueMap<>();
            for (String child : all.keySet()) {
                for (String shortening : shorteningsOf(child)) {
                    childrenByShortening.add(shortening, child);
                }
            }
        }
        Map<String, KeyNode> near = new LinkedHashMap<>();
        for (String shortening : shorteningsOf(letters)) {
            childrenByShortening.getOrDefault(shortening, List.of()).forEach(child -> near.put(child, all.get(child)));
        }
        return near;
    }

    /** No digit is typed by mistake, so {@code tenant7} is held against no other tenant. */
    private static List<String> shorteningsOf(String letters) {
        List<String> shortenings = new ArrayList<>(List.of(letters));
        for (int i = 0; i < letters.length(); i++) {
            if (!Character.isDigit(letters.charAt(i))) {
                shortenings.add(letters.substring(0, i) + letters.substring(i + 1));
            }
        }
        return shortenings;
    }

    /** What each entry of its map or element of its list is, if a class says so. */
    public @Nullable KeyNode entry() {
        list();
        return entry;
    }

    /** Whether every key below it is read. */
    public boolean isFree() {
        return (entry() == null && described != null && described.isContainer()) || free;
    }

    /** Whether it stands for the entries of a map whose keys are texts. */
    public boolean isKeyedByText() {
        return keyedByText;
    }

    public boolean isList() {
        return type != null && (type.isArray() || Collection.class.isAssignableFrom(type));
    }

    /** Whether a single value belongs here, and not only keys below it. */
    public boolean takesValue() {
        boolean group = type != null
                ? !BoundTypes.isPlain(type) && !isList() && (entry() != null || !children.isEmpty())
                : described != null && described.isMap();
        return (relaxed || !spellings.isEmpty()) && !group;
    }

    /** Whether each of Boot's spellings of the key arrives. */
    public boolean isRelaxed() {
        return relaxed;
    }

    /** The keys by which placeholders and code ask for it. */
    public List<String> spellings() {
        return spellings;
    }

    /** The bean whose class has it. */
    public KeyReaders.@Nullable PropertiesBean bean() {
        return bean;
    }

    public KeyReaders.@Nullable Described described() {
        return described;
    }

    /** What it is bound as. */
    public @Nullable Class<?> type() {
        return type;
    }
}
