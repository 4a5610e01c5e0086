package kz.esep.generator.schema;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.internal.value.Temporals;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Code;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Spelling;
import kz.esep.core.model.ValueType;
import org.apache.xerces.impl.dv.InvalidDatatypeValueException;
import org.apache.xerces.impl.dv.ValidatedInfo;
import org.apache.xerces.impl.dv.XSSimpleType;
import org.apache.xerces.impl.validation.ValidationState;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;
import org.jspecify.annotations.Nullable;

/** Reads one field's simple type, with all its base types and union members. */
final class TypeReader {
    private final LoadedSchema schema;
    private final XSSimpleTypeDefinition type;
    private final List<XSSimpleTypeDefinition> members;
    private final Annotations annotations;
    private final Source field;
    private final Mistakes mistakes;

    TypeReader(LoadedSchema schema, XSSimpleTypeDefinition type, Annotations ofField, Mistakes mistakes) {
        this.schema = schema;
        this.type = type;
        this.members = type.getVariety() == XSSimpleTypeDefinition.VARIETY_UNION
                ? LoadedSchema.items(type.getMemberTypes(), XSSimpleTypeDefinition.class).stream()
                        .filter(member -> !"0".equals(member.getLexicalFacetValue(XSSimpleTypeDefinition.FACET_LENGTH)))
                        .toList()
                : List.of(type);
        this.field = ofField.source();
        this.mistakes = mistakes;
        List<Source> chain = Stream.concat(Stream.of(type), members.stream())
                .flatMap(this::derivation)
                .distinct()
                .toList();
        this.annotations = new Annotations(chain, ofField.lint());
    }

    Annotations annotations() {
        return annotations;
    }

    /** Returns the declaration that lists the codes, if there are any. */
    Optional<Source> codeList() {
        return annotations.sources().stream()
                .filter(source -> facets(source, "enumeration").findAny().isPresent())
                .findFirst();
    }

    /** Reads the type. A list of codes without a name of its own takes the given one. */
    ValueType read(String fallbackName) {
        XSSimpleTypeDefinition main = members.isEmpty() ? type : members.get(0);
        Set<Kind> kinds = members.stream().map(this::kindOf).collect(Collectors.toSet());
        boolean bareDate = kinds.equals(Set.of(Kind.DATE, Kind.DATE_TIME)) && members.size() == 2;
        if (members.size() != 1 && !bareDate) {
            mistakes.add(field, "a union may only add the empty text to a type, or xs:date to xs:dateTime");
        }
        Optional<Source> written = annotations.nearest("written");
        Kind kind = written.map(TypeReader::writtenKind).orElse(bareDate ? Kind.DATE_TIME : kindOf(main));
        if (written.isPresent() && kindOf(main) != Kind.TEXT) {
            mistakes.add(written.get(), "e:written needs a string type: XSD itself fixes how its dates are written");
        }
        var read = new ValueType(
                codeList()
                        .map(list -> list.get("name"))
                        .filter(name -> !name.isEmpty())
                        .orElse(codeList().isPresent() ? fallbackName : nearestName(type)),
                kind,
                allowsEmpty(),
                bareDate,
                limits(main, kind),
                annotations.sources().stream()
                        .map(source -> facets(source, "pattern")
                                .map(pattern -> pattern.get("value"))
                                .collect(joining("|")))
                        .filter(pattern -> !pattern.isEmpty())
                        .toList(),
                requireNonNullElse(main.getLexicalFacetValue(XSSimpleTypeDefinition.FACET_WHITESPACE), "collapse"),
                codeList().stream()
                        .flatMap(list -> facets(list, "enumeration"))
                        .filter(code -> !code.get("value").isEmpty())
                        .map(this::code)
                        .toList(),
                annotations
                        .all("suggestion")
                        .map(suggestion -> suggestion.get("value"))
                        .toList(),
                written.map(source -> pattern(source, kind)).orElse(null),
                annotations
                        .all("spelling")
                        .map(source -> new Spelling(
                                pattern(source, kind), source.get("warn").equals("true")))
                        .toList(),
                annotations.text("expected"));
        Lint.checkBounded(read, field, annotations.lint());
        return read;
    }

    private Stream<Source> derivation(XSSimpleTypeDefinition start) {
        return Stream.<XSTypeDefinition>iterate(
                        start, step -> !Source.XSD.equals(step.getNamespace()), XSTypeDefinition::getBaseType)
                .flatMap(step -> schema.sources(((XSSimpleTypeDefinition) step).getAnnotations()).stream());
    }

    private static Stream<Source> facets(Source simpleType, String facet) {
        return simpleType.children("restriction").flatMap(restriction -> restriction.children(facet));
    }

    private static String nearestName(XSTypeDefinition type) {
        return type.getAnonymous() ? nearestName(type.getBaseType()) : type.getName();
    }

    private Kind kindOf(XSSimpleTypeDefinition member) {
        short builtIn = member.getBuiltInKind();
        if (builtIn == XSConstants.INTEGER_DT
                || (builtIn >= XSConstants.NONPOSITIVEINTEGER_DT && builtIn <= XSConstants.POSITIVEINTEGER_DT)) {
            return Kind.INTEGER;
        }
        return switch (builtIn) {
            case XSConstants.STRING_DT, XSConstants.NORMALIZEDSTRING_DT, XSConstants.TOKEN_DT -> Kind.TEXT;
            case XSConstants.DECIMAL_DT -> Kind.DECIMAL;
            case XSConstants.DATE_DT -> Kind.DATE;
            case XSConstants.TIME_DT -> Kind.TIME;
            case XSConstants.DATETIME_DT -> Kind.DATE_TIME;
            default -> {
                mistakes.add(
                        field,
                        "the type " + nearestName(member)
                                + " is not supported: derive from string, token, decimal, integer, date, time or dateTime");
                yield Kind.DATE;
            }
        };
    }

    private static Kind writtenKind(Source written) {
        return switch (written.get("as")) {
            case "date" -> Kind.DATE;
            case "time" -> Kind.TIME;
            default -> Kind.DATE_TIME;
        };
    }

    private String pattern(Source annotation, Kind kind) {
        String pattern = annotation.get("pattern");
        try {
            DateTimeFormatter formatter = Temporals.formatter(pattern);
            TemporalAccessor sample = formatter.parse(formatter.format(LocalDateTime.of(2024, 6, 14, 15, 30)));
            if (!kind.isTemporal()
                    || !sample.isSupported(kind == Kind.TIME ? ChronoField.NANO_OF_DAY : ChronoField.EPOCH_DAY)) {
                mistakes.add(annotation, "the pattern " + pattern + " does not spell a value of this type");
            }
        } catch (IllegalArgumentException | DateTimeException e) {
            mistakes.add(annotation, "wrong date pattern " + pattern + ": " + e.getMessage());
        }
        return pattern;
    }

    private Code code(Source enumeration) {
        var own = new Annotations(List.of(enumeration), annotations.lint());
        return new Code(enumeration.get("value"), own.title("the code " + enumeration.get("value")), own.aliases());
    }

    private boolean allowsEmpty() {
        try {
            ((XSSimpleType) type).validate("", new ValidationState(), new ValidatedInfo());
            return true;
        } catch (InvalidDatatypeValueException refused) {
            return false;
        }
    }

    private Limits limits(XSSimpleTypeDefinition of, Kind kind) {
        Integer length = size(of, XSSimpleTypeDefinition.FACET_LENGTH);
        return new Limits(
                length != null ? length : requireNonNullElse(size(of, XSSimpleTypeDefinition.FACET_MINLENGTH), 0),
                length != null ? length : size(of, XSSimpleTypeDefinition.FACET_MAXLENGTH),
                size(of, XSSimpleTypeDefinition.FACET_TOTALDIGITS),
                size(of, XSSimpleTypeDefinition.FACET_FRACTIONDIGITS),
                bound(of, kind, XSSimpleTypeDefinition.FACET_MININCLUSIVE, XSSimpleTypeDefinition.FACET_MINEXCLUSIVE),
                bound(of, kind, XSSimpleTypeDefinition.FACET_MAXINCLUSIVE, XSSimpleTypeDefinition.FACET_MAXEXCLUSIVE));
    }

    private static @Nullable Integer size(XSSimpleTypeDefinition of, short facet) {
        return of.isDefinedFacet(facet) ? Integer.valueOf(of.getLexicalFacetValue(facet)) : null;
    }

    private @Nullable Bound bound(XSSimpleTypeDefinition of, Kind kind, short inclusive, short exclusive) {
        short facet = of.isDefinedFacet(exclusive) ? exclusive : inclusive;
        if (!of.isDefinedFacet(facet)) {
            return null;
        }
        if (!kind.isNumber()) {
            mistakes.add(field, "a range on a date or time is not supported: write a rule");
            return null;
        }
        String plain = new BigDecimal(of.getLexicalFacetValue(facet))
                .stripTrailingZeros()
                .toPlainString();
        return new Bound(new BigDecimal(plain), facet == inclusive);
    }
}
