package dev.conditions.bean;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Decides which items to keep when each needs some of the others kept and some dropped. The answer (the well-founded
 * one, in the terms of logic programming) does not depend on any order, and is found without recursion.
 */
final class Solver<T> {

    private static final class Node {
        private final List<Rule> mentionedIn = new ArrayList<>();
        private int openRules;
        private int openNeeds;
        private boolean decided;
        private boolean kept;
    }

    private static final class Rule {
        private final Node owner;
        private final boolean needsOne;
        private int undecided;
        private boolean met;

        Rule(Node owner, boolean needsOne, int undecided) {
            this.owner = owner;
            this.needsOne = needsOne;
            this.undecided = undecided;
        }
    }

    private final Map<T, Node> nodes = new LinkedHashMap<>();
    private final Deque<Node> newlyDecided = new ArrayDeque<>();

    Solver(List<T> items) {
        items.forEach(item -> nodes.put(item, new Node()));
    }

    void drop(T item) {
        decide(node(item), false);
    }

    void needsOneOf(T item, List<T> others) {
        if (others.isEmpty()) {
            drop(item);
        } else {
            add(new Rule(node(item), true, others.size()), others);
            node(item).openNeeds++;
        }
    }

    void needsNoneOf(T item, List<T> others) {
        if (!others.isEmpty()) {
            add(new Rule(node(item), false, others.size()), others);
        }
    }

    private void add(Rule rule, List<T> others) {
        rule.owner.openRules++;
        others.forEach(other -> node(other).mentionedIn.add(rule));
    }

    /** Returns the items for which there is no single answer. */
    List<T> solve() {
        nodes.values().stream().filter(node -> node.openRules == 0).forEach(node -> decide(node, true));
        do {
            while (!newlyDecided.isEmpty()) {
                Node node = newlyDecided.remove();
                node.mentionedIn.forEach(rule -> apply(rule, node.kept));
            }
            dropThoseThatOnlyNeedEachOther();
        } while (!newlyDecided.isEmpty());
        return nodes.keySet().stream().filter(item -> !node(item).decided).toList();
    }

    boolean isKept(T item) {
        return node(item).kept;
    }

    private void apply(Rule rule, boolean otherKept) {
        if (rule.met || (!otherKept && --rule.undecided > 0)) {
            return;
        }
        if (otherKept != rule.needsOne) {
            decide(rule.owner, false);
            return;
        }
        rule.met = true;
        if (rule.needsOne) {
            rule.owner.openNeeds--;
        }
        if (--rule.owner.openRules == 0) {
            decide(rule.owner, true);
        }
    }

    /** Drops what could not be kept even if everything that it must do without were dropped. */
    private void dropThoseThatOnlyNeedEachOther() {
        Map<Node, Integer> unmetNeeds = new HashMap<>();
        Deque<Node> possible = new ArrayDeque<>();
        for (Node node : nodes.values()) {
            if (!node.decided && node.openNeeds == 0) {
                possible.add(node);
            } else if (!node.decided) {
                unmetNeeds.put(node, node.openNeeds);
            }
        }
        Set<Rule> overridden = new HashSet<>();
        while (!possible.isEmpty()) {
            for (Rule rule : possible.remove().mentionedIn) {
                if (rule.needsOne
                        && !rule.met
                        && !rule.owner.decided
                        && overridden.add(rule)
                        && unmetNeeds.merge(rule.owner, -1, Integer::sum) == 0) {
                    unmetNeeds.remove(rule.owner);
                    possible.add(rule.owner);
                }
            }
        }
        unmetNeeds.keySet().forEach(node -> decide(node, false));
    }

    private void decide(Node node, boolean kept) {
        if (!node.decided) {
            node.decided = true;
            node.kept = kept;
            newlyDecided.add(node);
        }
    }

    private Node node(T item) {
        return Objects.requireNonNull(nodes.get(item));
    }
}
