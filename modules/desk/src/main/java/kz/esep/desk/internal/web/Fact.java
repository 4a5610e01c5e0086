package kz.esep.desk.internal.web;

/** A value with its title, spelt for people. */
public record Fact(String title, String value) {
    public Fact titled(String other) {
        return new Fact(other, value);
    }
}
