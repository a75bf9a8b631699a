package org.fsig.cg3.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;
import org.fsig.base.Spelling;
import org.fsig.cg3.operations.TagList;
import org.fsig.cg3.sets.Landmark;
import org.fsig.cg3.sets.SetTable;
import org.fsig.cg3.sets.TagOrder;
import org.fsig.cg3.sets.TagSet;
import org.jspecify.annotations.Nullable;

/** Makes sets from tags, names and operators, and keeps the names. */
final class SetBuilder {
    private static final int MAX_DEPTH = 500;
    private static final Pattern UNIFIED = Pattern.compile("^(\\$\\$|&&)");

    final SetTable table = new SetTable();
    private final ErrorCollector errors;
    private final Map<String, SetValue> named = new HashMap<>();

    /** The names whose definition or use has been reported as wrong, so that their other uses are not. */
    private final Set<String> excused = new HashSet<>();

    /** The tags of {@code LIST-TAGS}. Each becomes a set of its own name when it is first used as one. */
    private final Map<String, Cg3Token> listTags = new HashMap<>();

    /** The names that stand for one other set, as after {@code SET A = B}. They hide other definitions. */
    private final Set<String> aliases = new HashSet<>();

    /** The names of {@code STATIC-SETS}, and those that {@code SET:} tags use. */
    private final Map<String, Cg3Token> staticSets = new LinkedHashMap<>();

    private final Map<String, Cg3Token> references = new LinkedHashMap<>();

    /** For each set with {@code +} or {@code -}, the union of its operands. CG-3's {@code &&} ignores the operators. */
    private final Map<TagSet, TagSet> joined = new HashMap<>();

    final StrictTags strictTags = new StrictTags();

    /** Whether any tag may test a variable. */
    boolean testsVariables;

    private final Consumer<String> warnings;

    SetBuilder(ErrorCollector errors, Consumer<String> warnings) {
        this.errors = errors;
        this.warnings = warnings;
    }

    void allowAsSet(Cg3Token tag) {
        listTags.put(tag.text(), tag);
    }

    private @Nullable SetValue defined(String name) {
        SetValue value = named.get(name);
        Cg3Token tag = value == null ? listTags.get(name) : null;
        if (tag != null) {
            value = list(List.of(List.of(tag)));
            named.put(name, value);
        }
        return value;
    }

    boolean isDefined(String name) {
        return named.containsKey(name) || listTags.containsKey(name);
    }

    void excuse(String name) {
        excused.add(name);
    }

    void undefine(String name) {
        named.remove(name);
        aliases.remove(name);
    }

    void makeStatic(Cg3Token name) {
        staticSets.put(name.text(), name);
    }

    /** Gives {@code SET:} tags their sets. Call it when all tags have been read. */
    void resolveReferences() {
        for (String name : staticSets.keySet()) {
            SetValue value = defined(name);
            if (value != null) {
                table.makeStatic(name, value.set());
            }
        }
        references.forEach((name, use) -> {
            if (!staticSets.containsKey(name) || !isDefined(name)) {
                errors.add(use.place(), "SET:" + name + " needs a set of that name, which STATIC-SETS lists");
            }
        });
    }

    /** Makes a name stand for one other set. CG-3 allows that whatever the name stood for before. */
    void alias(Cg3Token name, Cg3Token sign, SetValue value) {
        if (sign.text().equals("+=")) {
            define(name.text(), name, sign, value);
            return;
        }
        SetValue old = named.put(name.text(), value.at(name));
        aliases.add(name.text());
        if (old != null && !membersOf(old).equals(membersOf(value))) {
            warnings.accept(name.place() + ": '" + name.text() + "' is already defined, at "
                    + old.start().place() + "; as in CG-3, this definition counts from here on");
        }
    }

    /** Defines a set if the sign is {@code =}, and extends it if the sign is {@code +=}. */
    void define(String name, Cg3Token at, Cg3Token sign, SetValue value) {
        SetValue old = sign.text().equals("+=") ? defined(name) : named.get(name);
        if (old != null && sign.text().equals("+=")) {
            named.put(name, extended(old, value).at(at));
        } else if (old != null && aliases.contains(name) && !membersOf(old).equals(membersOf(value))) {
            warnings.accept(at.place() + ": '" + name + "' is already defined, at "
                    + old.start().place() + "; as in CG-3, this definition is ignored");
        } else if (old != null && !membersOf(old).equals(membersOf(value))) {
            errors.add(
                    at.place(),
                    "'" + name + "' is already defined, at " + old.start().place() + "; rename one, or add with +=");
        } else {
            named.putIfAbsent(name, value.at(at));
        }
    }

    private SetValue extended(SetValue old, SetValue more) {
        return old.members() == null || more.members() == null
                ? union(List.of(old, more))
                : listOf(
                        Stream.concat(old.members().stream(), more.members().stream())
                                .toList(),
                        old.start());
    }

    private static Set<Set<TagSet>> membersOf(SetValue value) {
        return SetTable.members(value.set()).stream().map(SetTable::tagsOf).collect(Collectors.toSet());
    }

    SetValue named(Cg3Token use) {
        SetValue value = find(use.text(), use);
        if (value != null) {
            return value.at(use);
        }
        String name = UNIFIED.matcher(use.text()).replaceFirst("");
        if (excused.add(name)) {
            errors.add(
                    use.place(),
                    "unknown set '" + name + "'; "
                            + Spelling.nearest(name, named.keySet().stream())
                                    .map(near -> "did you mean '" + near + "'?")
                                    .orElse("define it above this line, or write (" + name + ") if it is a tag"));
        }
        return new SetValue(table.union(List.of()), List.of(), use, 0);
    }

    private @Nullable SetValue find(String name, Cg3Token use) {
        SetValue value = defined(name);
        if (value != null) {
            return value;
        }
        boolean member = name.startsWith("$$");
        SetValue base = member || name.startsWith("&&") ? defined(name.substring(2)) : null;
        if (base != null && !member && base.members() != null) {
            warnings.accept(use.place() + ": " + name
                    + " matches nothing, as in CG-3, since the set is one plain list; use $$");
            return new SetValue(table.union(List.of()), List.of(), use, 0);
        }
        if (base != null) {
            TagSet set = member
                    ? table.unifiedMember(base.set())
                    : table.unifiedAlternative(joined.getOrDefault(base.set(), base.set()));
            return new SetValue(set, List.of(List.of(set)), use, base.depth() + 1);
        }
        if (name.equals("_PAREN_")) {
            return listOf(List.of(List.of(tag("_LEFT_", use)), List.of(tag("_RIGHT_", use))), use);
        }
        return Landmark.of(name) == null && !name.equals("_SAME_BASIC_")
                ? null
                : listOf(List.of(List.of(tag(name, use))), use);
    }

    TagSet tag(String text, Cg3Token at) {
        if (text.startsWith("LVAR:") || text.startsWith("VSTR:LVAR:")) {
            errors.add(at.place(), "tags that start with LVAR: are not supported");
        } else if (text.startsWith("SET:")) {
            references.putIfAbsent(text.substring("SET:".length()), at);
        }
        testsVariables |= text.contains("VAR:");
        try {
            return table.tag(text, at.place(), name -> {
                SetValue value = find(name, at);
                return value == null ? null : value.set();
            });
        } catch (PatternSyntaxException e) {
            errors.add(
                    at.place(),
                    "this regular expression is malformed (" + e.getDescription()
                            + "); a bracket or star that stands for itself needs \\\\ before it");
            return table.union(List.of());
        }
    }

    /** Builds a list of tags or bracketed tags. A member with {@code ^} before it makes the whole list fail. */
    SetValue list(List<List<Cg3Token>> written) {
        List<List<TagSet>> members = new ArrayList<>(written.size());
        List<TagSet> vetoes = new ArrayList<>();
        for (List<Cg3Token> tokens : written) {
            List<TagSet> tags = new ArrayList<>(tokens.size());
            for (Cg3Token token : tokens) {
                boolean veto = token.text().startsWith("^") && token.text().length() > 1;
                String text = token.unescaped().substring(veto ? 1 : 0);
                if (!strictTags.allows(text)) {
                    errors.add(token.place(), "the tag " + text + " is not among the STRICT-TAGS");
                }
                (veto ? vetoes : tags).add(tag(text, token));
            }
            if (!tags.isEmpty()) {
                members.add(tags);
            }
        }
        SetValue list = listOf(members, written.get(0).get(0));
        return vetoes.isEmpty()
                ? list
                : new SetValue(table.exclusion(list.set(), table.union(vetoes)), null, list.start(), 2);
    }

    private SetValue listOf(List<List<TagSet>> members, Cg3Token start) {
        List<TagSet> alternatives = new ArrayList<>(members.size());
        for (List<TagSet> tags : members) {
            // In CG-3, a star among other tags matches nothing.
            boolean starred = tags.size() > 1 && tags.stream().anyMatch(SetTable::isStar);
            alternatives.add(table.product(
                    starred
                            ? Stream.concat(tags.stream(), Stream.of(table.union(List.of())))
                                    .toList()
                            : tags));
        }
        return new SetValue(table.list(alternatives), members, start, 1);
    }

    /** The set {@code A op B op C ...}, in which OR binds more loosely than the other operators. */
    SetValue combine(List<SetValue> operands, List<Cg3Token> operators) {
        if (operators.isEmpty()) {
            return operands.get(0);
        }
        List<SetValue> alternatives = new ArrayList<>();
        List<SetValue> vetoes = new ArrayList<>();
        SetValue current = operands.get(0);
        int vetoesBefore = 0;
        for (int i = 0; i <= operators.size(); i++) {
            if (i < operators.size() && operators.get(i).kind() != Cg3Tokens.OR) {
                if (operators.get(i).text().equals("^")) {
                    vetoes.add(operands.get(i + 1));
                }
                current = apply(operators.get(i).text().charAt(0), current, operands.get(i + 1));
            } else {
                alternatives.add(
                        vetoesBefore == 0 ? current : apply('-', current, union(vetoes.subList(0, vetoesBefore))));
                vetoesBefore = vetoes.size();
                current = operands.get(Math.min(i + 1, operators.size()));
            }
        }
        SetValue whole = union(alternatives);
        if (operators.stream().anyMatch(operator -> "+-^".contains(operator.text()))) {
            joined.put(
                    whole.set(),
                    table.union(operands.stream().map(SetValue::set).toList()));
        }
        return whole;
    }

    private SetValue union(List<SetValue> alternatives) {
        if (alternatives.size() == 1) {
            return alternatives.get(0);
        }
        List<TagSet> sets = new ArrayList<>(alternatives.size());
        List<List<TagSet>> inline = new ArrayList<>();
        int depth = 0;
        for (SetValue alternative : alternatives) {
            if (alternative.members() != null
                    && alternative.members().size() == 1
                    && !UNIFIED.matcher(alternative.start().text()).find()) {
                inline.addAll(alternative.members());
            }
            sets.add(alternative.set());
            depth = Math.max(depth, alternative.depth());
        }
        // CG-3 makes one list of lists that have one member each, as in (a) OR (b c).
        Cg3Token start = alternatives.get(0).start();
        return inline.size() == sets.size()
                ? new SetValue(table.list(sets), inline, start, 1)
                : nested(table.union(sets), start, depth);
    }

    private SetValue apply(char operator, SetValue left, SetValue right) {
        int depth = Math.max(left.depth(), right.depth());
        return switch (operator) {
            case '+' -> nested(table.product(List.of(left.set(), right.set())), left.start(), depth);
            case '-', '^' -> nested(table.exclusion(left.set(), right.set()), left.start(), depth);
            default -> nested(table.union(compareMembers(operator, left, right)), left.start(), depth);
        };
    }

    private static List<TagSet> compareMembers(char operator, SetValue left, SetValue right) {
        Set<Set<TagSet>> inLeft = membersOf(left);
        Set<Set<TagSet>> inRight = membersOf(right);
        List<TagSet> kept = new ArrayList<>(SetTable.members(left.set()));
        kept.removeIf(member -> inRight.contains(SetTable.tagsOf(member)) != (operator == '∩'));
        for (TagSet member : operator == '∆' ? SetTable.members(right.set()) : List.<TagSet>of()) {
            if (!inLeft.contains(SetTable.tagsOf(member))) {
                kept.add(member);
            }
        }
        return kept;
    }

    private SetValue nested(TagSet set, Cg3Token start, int depth) {
        if (depth < MAX_DEPTH || !(set.isDynamic() || set.captures())) {
            return new SetValue(set, null, start, depth + 1);
        }
        throw new LimitException(
                start.place(), "this set is nested more than " + MAX_DEPTH + " deep; join its parts in fewer steps");
    }

    /** A list without its numeric tags, for the position {@code f}. */
    SetValue withoutNumbers(SetValue list) {
        if (list.members() == null) {
            errors.add(list.start().place(), "the position f is supported only with a list, not a set with operators");
            return list;
        }
        return listOf(
                list.members().stream()
                        .map(tags -> tags.stream()
                                .filter(tag -> !SetTable.isNumeric(tag))
                                .toList())
                        .filter(tags -> !tags.isEmpty())
                        .toList(),
                list.start());
    }
    /** The tags of a set that a rule adds or takes away. Those of a named list lose their written order. */
    TagList tagsOf(SetValue value) {
        List<List<TagSet>> members = value.members();
        if (members != null
                && members.size() == 1
                && (value.start().kind() == Cg3Tokens.TAG || startsWithWord(members.get(0)))) {
            return new TagList(members.get(0));
        }
        if (!SetTable.members(value.set()).stream().allMatch(TagSet::isListMember)) {
            errors.add(value.start().place(), "a list of tags is needed here, not a set with + or -");
        }
        return new TagList(TagOrder.tagsOf(value.set()));
    }

    /** Whether the tags describe a new reading or cohort, whose order must stay. */
    private static boolean startsWithWord(List<TagSet> tags) {
        return Objects.requireNonNullElse(tags.get(0).fixedText(), "").startsWith("\"");
    }
}
