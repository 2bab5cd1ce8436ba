package dev.conditions.diagnostics.internal.keys;

import dev.conditions.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the keys that a setting was evidently meant as: those to which one repair makes it lead. */
public final class KeyGuesser {

    /** More names than this below one parent are a family. */
    private static final int LARGEST_FAMILY = 200;

    private static final int SHORTEST_STEM = 3;
    private static final int MOST_LEVELS = 3;

    /** A {@code weak} one counts only if that key is set nowhere. */
    public record Guess(KeyPlace place, boolean weak) {

        public boolean isRelaxed() {
            return place.node().isRelaxed() || place.free();
        }

        /** As it must be written to arrive. */
        public String key() {
            return isRelaxed() ? place.name() : place.node().spellings().get(0);
        }
    }

    private final Setting setting;
    private final KeyPath path;
    private final List<KeyPlace> known;
    private final List<Guess> guesses = new ArrayList<>();

    public KeyGuesser(Setting setting, KeyNode keys) {
        this.setting = setting;
        this.path = setting.path();
        this.known = keys.follow(path);
    }

    /** Those with other separators; else those with another spelling. */
    public List<Guess> findInPlace() {
        offer(known.get(0), false);
        if (guesses.isEmpty()) {
            forks().forEach(fork -> respell(fork, false).forEach(place -> offer(place, false)));
        }
        return guesses;
    }

    /** Those {@linkplain #findInPlace in its place}; else those in another. */
    public List<Guess> find() {
        // APP_NAME and the like are too common to be moved about.
        if (findInPlace().isEmpty()
                && (!setting.isMachineWide()
                        || List.of("spring", "server", "management").contains(path.letters(0, 1)))) {
            List<KeyPlace> forks = forks();
            forks.forEach(this::addLevel);
            forks.forEach(this::rename);
            forks.forEach(this::dropLevels);
        }
        return guesses;
    }

    private List<KeyPlace> forks() {
        return known.stream()
                .filter(place -> place.position() < path.size()
                        && path.startsSegment(place.position())
                        && place.node().children().size() <= LARGEST_FAMILY)
                .toList();
    }

    /**
     * The names that are asked for and that the setting spells wrongly, or lies below. A looser likeness than in {@link #find} will
     * do, since the caller has further evidence, such as a verdict that would change.
     */
    List<KeyPlace> misspelt() {
        List<KeyPlace> places = new ArrayList<>(known);
        for (KeyPlace fork : known) {
            for (KeyPlace repaired : respell(fork, true)) {
                places.addAll(repaired.follow(path));
            }
        }
        // A single word is too easily found at the start of some other key.
        places.removeIf(place -> place.node().spellings().isEmpty()
                || (place.position() < path.size()
                        && !(path.startsSegment(place.position())
                                && place.name().contains("."))));
        return places;
    }

    /** Whether no key that is read begins with its first segment. */
    public boolean hasUnknownRoot() {
        return known.size() == 1;
    }

    /** The place of the class that would have the key's last segment as a property, if a bean binds one there. */
    public Optional<KeyPlace> parent() {
        return known.stream()
                .filter(place -> place.exact()
                        && place.position() > 0
                        && place.position() < path.size()
                        && path.endOfSegment(place.position()) == path.size()
                        && place.node().bean() != null
                        && place.node().entry() == null
                        && !place.node().children().isEmpty())
                .findFirst();
    }

    private void offer(KeyPlace from, boolean weak) {
        for (KeyPlace end : from.ends(path)) {
            var guess = new Guess(end, weak);
            // Below a single name such as info, anything would fit.
            boolean evident = end.free()
                    ? end.node().bean() != null
                            || (end.node().described() != null
                                    && end.node().described().name().contains("."))
                    : end.name().contains(".");
            boolean valued =
                    end.node().takesValue() || (end.free() && end.node().isFree());
            if (evident
                    && valued
                    && (setting.isVariable() || !KeyPath.isVariable(guess.key()))
                    && guesses.stream().noneMatch(other -> other.key().equals(guess.key()))) {
                guesses.add(guess);
            }
        }
    }

    /** The places to which the next segments lead if they are spelt otherwise. */
    private List<KeyPlace> respell(KeyPlace place, boolean loosely) {
        List<KeyPlace> places = new ArrayList<>(0);
        for (int end = place.position() + 1; end <= path.size(); end++) {
            if (loosely || end == path.size() || path.startsSegment(end)) {
                String letters = path.letters(place.position(), end);
                for (Map.Entry<String, KeyNode> child :
                        place.node().childrenNear(letters).entrySet()) {
                    if (loosely
                            ? Typos.mayBeMistyped(letters, child.getKey())
                            : KeyPath.mayBeNear(letters, child.getKey())
                                    && isMistyped(letters, place, end, child.getKey(), child.getValue())) {
                        places.add(place.into(child.getValue(), end));
                    }
                }
            }
        }
        return places;
    }

    private boolean isMistyped(String typed, KeyPlace place, int end, String wanted, KeyNode node) {
        int edits = Spelling.distance(typed, wanted);
        if (edits == 0 || edits > 2 || Typos.differInNumber(typed, wanted)) {
            return false;
        }
        if (end == path.size() && place.position() > 1 && Set.of("uri", "url").containsAll(List.of(typed, wanted))) {
            return true;
        }
        if (edits == 1) {
            // Another letter makes another word of a short one, as of shop and ship. A class lists all its properties,
            // though.
            boolean otherWord = wanted.length() <= SHORTEST_STEM + 1
                    && typed.length() == wanted.length()
                    && !Typos.hasSameLetters(typed, wanted);
            boolean property = end == path.size()
                    && !setting.isMachineWide()
                    && typed.length() >= SHORTEST_STEM
                    && (node.bean() != null || Typos.isMistyped(typed, wanted));
            return (property || (!otherWord && Typos.isMistyped(typed, wanted))) && !partInWords(place, end, node);
        }
        return place.position() > 0
                && wanted.length() > 2 * SHORTEST_STEM
                && !partInWords(place, end, node)
                && !isOtherWord(place, end, node);
    }

    private boolean partInWords(KeyPlace place, int end, KeyNode node) {
        return Typos.partInWords(
                String.join("-", path.words(place.position(), end)), String.join("-", KeyPath.wordsOf(node.name())));
    }

    /** Two edits that add a word, or rewrite a short one, make another name: {@code ro-username}, {@code base-dn}. */
    private boolean isOtherWord(KeyPlace place, int end, KeyNode node) {
        List<String> typed = new ArrayList<>(path.words(place.position(), end));
        List<String> wanted = new ArrayList<>(KeyPath.wordsOf(node.name()));
        List.copyOf(typed).stream().filter(wanted::remove).forEach(typed::remove);
        return Math.min(String.join("", typed).length(), String.join("", wanted).length()) <= SHORTEST_STEM + 1;
    }

    /** As in {@code spring.jpa.ddl-auto}. A single word, such as {@code enabled}, would fit anywhere. */
    private void addLevel(KeyPlace place) {
        boolean top = place.position() == 0;
        if (path.size() - place.position() < 2 || (top && !setting.isForThisApplication())) {
            return;
        }
        addLevels(place, top || place.name().equals("spring") ? 1 : MOST_LEVELS, top);
    }

    /** A library may have moved its keys further down. Below the head that they keep, nothing else tells it. */
    private void addLevels(KeyPlace place, int levels, boolean top) {
        int before = guesses.size();
        for (KeyNode child : place.node().children().values()) {
            KeyPlace deeper = place.into(child, place.position());
            for (KeyPlace next : deeper.follow(path)) {
                if (next.position() == path.size()
                        && (!next.free()
                                || (next.node().bean() != null
                                        && !next.node().isFree()
                                        && path.endOfName() < path.size()))
                        && (!top || next.node().bean() != null || path.size() > 2)) {
                    offer(next, top);
                }
            }
        }
        for (KeyNode child :
                levels > 1 && guesses.size() == before && place.name().contains(".")
                        ? place.node().children().values()
                        : List.<KeyNode>of()) {
            if (child.bean() == null && child.children().size() <= LARGEST_FAMILY) {
                addLevels(place.into(child, place.position()), levels - 1, top);
            }
        }
    }

    /** As in {@code max-pool-size} or {@code pool-size} for {@code maximum-pool-size}. */
    private void rename(KeyPlace place) {
        if (place.node().bean() == null
                || place.position() == 0
                || (!setting.isVariable() && path.endOfSegment(place.position()) < path.size())
                || (place.node().bean().isOwn() && !setting.isForThisApplication())
                || (setting.isMachineWide() && place.position() < 2)) {
            return;
        }
        List<String> typed = path.words(place.position(), path.size());
        boolean fitsDeeper = !guesses.isEmpty();
        for (KeyNode child : place.node().children().values()) {
            List<String> wanted = KeyPath.wordsOf(child.name());
            // spring.datasource.jdbc-url is a pool's word for the url, but replica-url is another one.
            if (fitsDeeper && typed.size() == 2 && wanted.equals(typed.subList(1, 2))) {
                offer(place.into(child, path.size()), false);
                Collections.rotate(guesses, 1);
            } else if (typed.size() < wanted.size() ? isEndOf(typed, wanted) : abbreviates(typed, wanted)) {
                offer(place.into(child, path.size()), true);
            }
        }
    }

    private static boolean isEndOf(List<String> part, List<String> whole) {
        return part.size() > 1
                && (part.equals(whole.subList(0, part.size()))
                        || part.equals(whole.subList(whole.size() - part.size(), whole.size())));
    }

    private static boolean abbreviates(List<String> one, List<String> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> {
                    String word = one.get(i);
                    String counterpart = other.get(i);
                    return word.equals(counterpart)
                            || (Math.min(word.length(), counterpart.length()) >= SHORTEST_STEM
                                    && !Typos.differInNumber(word, counterpart)
                                    && (word.startsWith(counterpart) || counterpart.startsWith(word)));
                });
    }

    /**
     * A block that is indented too far lies below {@code spring}, or below a name that has values of its own. Below
     * one that only gathers modules, such as {@code spring.cloud}, it may be that of a module that is not there.
     */
    private void dropLevels(KeyPlace place) {
        KeyReaders.PropertiesBean bean = place.node().bean();
        boolean applications = bean != null && bean.isOwn();
        int rest = place.position();
        if (applications && rest > 0 && setting.isForThisApplication() && path.size() - path.endOfSegment(rest) > 1) {
            offer(place.skipTo(path.endOfSegment(rest)), true);
        }
        if (rest > 0
                && (place.name().equals("spring")
                        || place.node().children().values().stream()
                                .anyMatch(child -> child.isRelaxed() && child.takesValue()))) {
            boolean evident = (path.size() - rest > 1
                            && place.node().children().values().stream().anyMatch(child -> child.described() != null))
                    || place.name().equals("spring");
            for (KeyPlace outer : known) {
                if (outer.position() < rest
                        && path.startsSegment(outer.position())
                        && (evident || (bean != null && setting.isForThisApplication()))) {
                    offer(outer.skipTo(rest), !evident);
                }
            }
        }
    }
}
