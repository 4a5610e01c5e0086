package kz.esep.core.model;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A part of the order in which a block's elements may stand, as XSD's content models give it. */
public sealed interface Particle {

    /** Returns how often this part must stand. */
    int minOccurs();

    /** Returns how often it may, or {@link Block#UNBOUNDED}. */
    int maxOccurs();

    /** Returns the occurrences as {@code 0..1} or {@code 1..n}. */
    static String occurrences(int minOccurs, int maxOccurs) {
        return minOccurs + ".." + (maxOccurs == Block.UNBOUNDED ? "n" : String.valueOf(maxOccurs));
    }

    private static String suffix(int minOccurs, int maxOccurs) {
        return switch (occurrences(minOccurs, maxOccurs)) {
            case "1..1" -> "";
            case "0..1" -> "?";
            case "0..n" -> "*";
            case "1..n" -> "+";
            default -> "{" + occurrences(minOccurs, maxOccurs) + "}";
        };
    }

    /** One of the block's fields or inner blocks, by name. */
    record Member(String name, int minOccurs, int maxOccurs) implements Particle {
        @Override
        public String toString() {
            return name + suffix(minOccurs, maxOccurs);
        }
    }

    /** Several parts together. It prints as {@code (A, (B | C)*)}. */
    record Group(Compositor compositor, int minOccurs, int maxOccurs, List<Particle> items) implements Particle {
        @Override
        public String toString() {
            String between = switch (compositor) {
                case SEQUENCE -> ", ";
                case CHOICE -> " | ";
                case ALL -> " & ";
            };
            return items.stream().map(Particle::toString).collect(joining(between, "(", ")"))
                    + suffix(minOccurs, maxOccurs);
        }
    }

    /** How the items of a group relate. */
    enum Compositor {
        /** Each in its turn. */
        SEQUENCE,
        /** Exactly one. */
        CHOICE,
        /** Each at most once, in any order. */
        ALL
    }
}
