package dev.conditions.diagnostics.internal.keys;

import java.util.ArrayList;
import java.util.List;

/**
 * How far a key leads in a tree.
 *
 * @param name what has been followed, as its readers spell it
 * @param position how many of the key's words that took
 * @param exact whether the key parts its segments where the name does
 * @param free whether it has passed a name of the user's choice, as in a map
 */
public record KeyPlace(KeyNode node, String name, int position, boolean exact, boolean free) {

    public KeyPlace into(KeyNode child, int next) {
        return new KeyPlace(child, KeyPath.join(name, child.name()), next, exact, free);
    }

    public KeyPlace skipTo(int next) {
        return new KeyPlace(node, name, next, exact, free);
    }

    /** This place and those to which the rest of the key leads from it, whatever separates its words. */
    public List<KeyPlace> follow(KeyPath key) {
        List<KeyPlace> places = new ArrayList<>();
        follow(key, places);
        return places;
    }

    private void follow(KeyPath key, List<KeyPlace> places) {
        places.add(this);
        if (position == key.size()) {
            return;
        }
        int segmentEnd = key.endOfSegment(position);
        for (int end = position + 1; end <= key.size() && !node.children().isEmpty(); end++) {
            KeyNode child = node.children().get(key.letters(position, end));
            if (child != null) {
                new KeyPlace(child, KeyPath.join(name, child.name()), end, exact && end == segmentEnd, free)
                        .follow(key, places);
            }
        }
        KeyNode entry = node.entry();
        if (key.startsSegment(position) && node.isFree()) {
            places.add(new KeyPlace(node, key.append(name, position, key.size()), key.size(), exact, true));
        }
        if (key.startsSegment(position)
                && entry != null
                && (!node.isList() || KeyPath.isIndex(key.letters(position, segmentEnd)))) {
            new KeyPlace(entry, key.append(name, position, segmentEnd), segmentEnd, exact, true).follow(key, places);
        }
    }

    /** The places at which the whole key is read. */
    public List<KeyPlace> ends(KeyPath key) {
        List<KeyPlace> ends = new ArrayList<>();
        for (KeyPlace place : follow(key)) {
            if (place.position == key.size()
                    && ((place.free && place.node.isFree())
                            || place.node.isRelaxed()
                            || !place.node.spellings().isEmpty())) {
                ends.add(place);
            }
        }
        return ends;
    }
}
