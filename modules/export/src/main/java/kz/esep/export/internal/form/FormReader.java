package kz.esep.export.internal.form;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FormLabels;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.model.Text;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.Refusal;
import kz.esep.export.internal.ExportMessages;

/** Ties the text of a PDF to the fields of one form in one language. */
final class FormReader {
    /** A label this short, like №, also occurs by chance. */
    private static final int SHORT_LABEL = 3;

    private static final int LONGEST_UNWRAPPED_TEXT = 40;

    private final Descriptor format;
    private final List<Token> tokens;
    private final UnlabelledValues unlabelled;
    private final BitSet taken = new BitSet();
    private final Map<Field, LabelMatch> labels = new LinkedHashMap<>();
    private final List<LabelMatch> headings = new ArrayList<>();
    private final List<Refusal> doubts = new ArrayList<>();

    FormReader(Descriptor format, Language language, List<Token> tokens) {
        this.format = format;
        this.tokens = tokens;
        this.unlabelled = new UnlabelledValues(tokens);
        List<Field> fields = format.body().fields();
        Function<Field, String> label = field -> FormLabels.of(field).label().in(language);
        // The longest go first, so that none is found inside another.
        fields.stream()
                .sorted(Comparator.comparing(field -> -label.apply(field).length()))
                .forEach(field -> findLabel(field, label.apply(field)));
        for (FormLabels form : fields.stream().map(FormLabels::of).toList()) {
            for (Text heading : List.of(form.heading(), form.caption(), form.column())) {
                LabelMatch.findAll(heading.in(language), tokens, taken).forEach(match -> headings.add(take(match)));
            }
        }
    }

    int labelsFound() {
        return labels.size();
    }

    boolean recognises() {
        return labels.size() * 3 > format.body().fields().size();
    }

    void passTo(Intake intake) {
        intake.start(format.body().name(), 1, 1);
        if (!doubts.isEmpty()) {
            throw doubts.get(0);
        }
        Map<Field, SortedSet<Token>> values = new LinkedHashMap<>();
        labels.keySet().forEach(field -> values.put(field, new TreeSet<>(Comparator.comparingInt(Token::index))));
        tokens.stream()
                .filter(token -> !taken.get(token.index()))
                .forEach(token -> owner(token)
                        .ifPresent(field -> requireNonNull(values.get(field)).add(take(token))));
        values.forEach(this::addContinuation);
        unlabelled.refuseAny(
                taken, labels, headings, labels.size() < format.body().fields().size());
        values.forEach((field, own) -> {
            int line = requireNonNull(labels.get(field)).first().line();
            FormValues.read(field, Token.join(own), line).ifPresent(text -> intake.field(field.name(), text, line, 1));
            if (own.isEmpty() && field.type().kind().isTemporal()) {
                unlabelled.refuseDateAfter(requireNonNull(labels.get(field)).last(), taken);
            }
        });
        intake.end();
    }

    private void findLabel(Field field, String label) {
        List<LabelMatch> matches = LabelMatch.findAll(label, tokens, taken);
        if (Token.letters(label).length() <= SHORT_LABEL) {
            matches =
                    matches.stream().filter(this::standsAmongTheLines).limit(1).toList();
        }
        if (matches.size() > 1) {
            doubts.add(ExportMessages.refusal(matches.get(1).first().line(), "pdf.label-twice", field.label()));
        }
        matches.stream().findFirst().ifPresent(match -> labels.put(field, take(match)));
    }

    /** Tells whether a short label is near another one, and not a part of that one's free text. */
    private boolean standsAmongTheLines(LabelMatch match) {
        Token sign = match.first();
        boolean inText = labels.entrySet().stream()
                .anyMatch(other -> other.getKey().type().kind() == Kind.TEXT
                        && other.getValue().isBeside(sign)
                        && sign.gap() < sign.size());
        boolean opensItsLine = sign.index() == 0 || tokens.get(sign.index() - 1).line() != sign.line();
        boolean sharesALine =
                labels.values().stream().anyMatch(other -> other.last().line() == sign.line());
        return !inText
                && (opensItsLine || sharesALine)
                && labels.values().stream()
                        .anyMatch(other -> Math.abs(other.first().line() - sign.line()) <= 2);
    }

    /** Returns the field whose label a token stands beside. */
    private Optional<Field> owner(Token token) {
        List<Map.Entry<Field, LabelMatch>> beside = labels.entrySet().stream()
                .filter(entry -> entry.getValue().isBeside(token))
                .toList();
        List<Map.Entry<Field, LabelMatch>> onItsLine = beside.stream()
                .filter(entry -> entry.getValue().words().stream().anyMatch(word -> word.line() == token.line()))
                .toList();
        if (onItsLine.isEmpty() && beside.size() > 1) {
            throw unlabelled.refusal(token);
        }
        return (onItsLine.isEmpty() ? beside : onItsLine)
                .stream()
                        .max(Comparator.comparingInt(
                                entry -> entry.getValue().first().index()))
                        .map(Map.Entry::getKey);
    }

    /** Adds the lines onto which the value of a line, as opposed to a table row, has wrapped. */
    private void addContinuation(Field field, SortedSet<Token> own) {
        boolean wraps = field.type().kind() != Kind.TEXT
                || requireNonNullElse(field.type().limits().maxLength(), 0) > LONGEST_UNWRAPPED_TEXT;
        if (field.isAmount() || Token.join(own).matches("[\\s_–—-]*[_–—-][\\s.]*")) {
            return;
        }
        Token previous = requireNonNull(labels.get(field)).last();
        for (Token token : tokens.subList(previous.index() + 1, tokens.size())) {
            boolean labelsPunctuation = taken.get(token.index()) && !token.isWord() && token.line() == previous.line();
            if (!own.contains(token) && !labelsPunctuation) {
                boolean newLine = token.line() != previous.line();
                boolean wanted = own.stream().noneMatch(part -> part.isWord() || part.hasDigit())
                        || (wraps && (field.type().kind() == Kind.TEXT || token.hasDigit()));
                if (taken.get(token.index()) || token.distanceTo(previous) > Token.NEAR || (newLine && !wanted)) {
                    return;
                }
                // A date behind other words on a later line may be that of a signature.
                if (newLine
                        && field.type().kind().isTemporal()
                        && token.isWord()
                        && own.stream().noneMatch(Token::hasDigit)) {
                    unlabelled.refuseDigitsOn(token.line(), taken);
                    return;
                }
                own.add(take(token));
            }
            previous = token;
        }
    }

    /** Takes a label's words, and the punctuation that clings to them. */
    private LabelMatch take(LabelMatch match) {
        for (Token word : match.words()) {
            take(word);
            Token next = tokens.get(Math.min(word.index() + 1, tokens.size() - 1));
            if (next.line() == word.line() && next.gap() == 0 && next.text().matches("[-,.:;)]+")) {
                take(next);
            }
        }
        return match;
    }

    private Token take(Token token) {
        taken.set(token.index());
        return token;
    }
}
