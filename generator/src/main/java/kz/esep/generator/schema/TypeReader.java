package kz.esep.generator.schema;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Code;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Spelling;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.Temporals;
import kz.esep.shaded.xerces.impl.dv.InvalidDatatypeValueException;
import kz.esep.shaded.xerces.impl.dv.ValidatedInfo;
import kz.esep.shaded.xerces.impl.dv.XSSimpleType;
import kz.esep.shaded.xerces.impl.validation.ValidationState;
import kz.esep.shaded.xerces.xs.XSConstants;
import kz.esep.shaded.xerces.xs.XSSimpleTypeDefinition;
import kz.esep.shaded.xerces.xs.XSTypeDefinition;
import org.jspecify.annotations.Nullable;

/** Reads one field's simple type, with all its base types and union members. */
final class TypeReader {
    /** Their values mean something only with declarations that Esep does not keep. */
    private static final Set<String> NEED_A_CONTEXT = Set.of("QName", "NOTATION", "ENTITY", "ENTITIES");

    private final ReaderContext reading;
    private final XSSimpleTypeDefinition type;
    private final List<XSSimpleTypeDefinition> members;
    private final boolean bareDate;
    private final Annotations annotations;
    private final List<XsdElement> withFacets;
    private final XsdElement field;

    /** The complex types are those whose simple content this is, since they may restrict it. */
    TypeReader(ReaderContext reading, XSSimpleTypeDefinition type, Annotations ofField, List<XsdElement> complexTypes) {
        this.reading = reading;
        this.type = type;
        this.members = type.getVariety() == XSSimpleTypeDefinition.VARIETY_UNION
                ? LoadedSchema.items(type.getMemberTypes(), XSSimpleTypeDefinition.class).stream()
                        .filter(member -> !isOnlyEmpty(member))
                        .toList()
                : List.of(type);
        this.bareDate = members.size() == 2
                && members.stream()
                        .map(TypeReader::kindOf)
                        .collect(Collectors.toSet())
                        .equals(Set.of(Kind.DATE, Kind.DATE_TIME));
        this.field = ofField.source();
        List<XsdElement> chain = Stream.concat(Stream.of(type), isOpenUnion() ? Stream.empty() : members.stream())
                .flatMap(this::derivation)
                .distinct()
                .toList();
        this.annotations = reading.annotations(chain);
        this.withFacets = Stream.concat(complexTypes.stream(), chain.stream()).toList();
    }

    Annotations annotations() {
        return annotations;
    }

    /** Returns the declaration that lists the codes, if there are any. */
    Optional<XsdElement> codeList() {
        return withFacets.stream()
                .filter(source -> facets(source, "enumeration").findAny().isPresent())
                .findFirst();
    }

    /** Reads the type. A list of codes without a name of its own is named after its field and that field's class. */
    ValueType read(String fieldName, String owner) {
        XSSimpleTypeDefinition main = members.isEmpty() || isOpenUnion() ? type : members.get(0);
        Optional<XsdElement> written = annotations.nearest("written");
        Kind kind = written.map(TypeReader::writtenKind).orElse(bareDate ? Kind.DATE_TIME : kindOf(main));
        String builtIn = bareDate ? "dateTime" : builtIn(main);
        if (written.isPresent() && kindOf(main) != Kind.TEXT) {
            reading.mistake(written.get(), "e:written needs a string type: XSD itself fixes how its dates are written");
        }
        if (NEED_A_CONTEXT.contains(builtIn)) {
            reading.refuse(field, "the type " + builtIn);
        } else if (builtIn.equals("double") || builtIn.equals("float")) {
            reading.lint()
                    .add(
                            field,
                            "the type " + builtIn
                                    + " is not supported in our own XSDs, since it is not exact: derive from decimal");
        }
        var read = new ValueType(
                codeList().map(list -> enumName(list, fieldName, owner)).orElse(nearestName(type)),
                kind,
                admits(""),
                bareDate,
                main.getVariety() == XSSimpleTypeDefinition.VARIETY_LIST ? FieldReader.NO_LIMITS : limits(main, kind),
                withFacets.stream()
                        .map(source -> facets(source, "pattern")
                                .map(pattern -> pattern.get("value"))
                                .collect(joining("|")))
                        .filter(pattern -> !pattern.isEmpty())
                        .toList(),
                requireNonNullElse(main.getLexicalFacetValue(XSSimpleTypeDefinition.FACET_WHITESPACE), "collapse"),
                codes(),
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
                annotations.text("expected"),
                builtIn,
                reading.published() && written.isEmpty(),
                OtherFacets.of(main, kind));
        SchemaLint.checkBounded(read, field, reading.lint());
        return read;
    }

    /** Tells whether the type is a union of several kinds of value, which is then read as text. */
    private boolean isOpenUnion() {
        return members.size() > 1 && !bareDate;
    }

    private static boolean isOnlyEmpty(XSSimpleTypeDefinition member) {
        return "0".equals(member.getLexicalFacetValue(XSSimpleTypeDefinition.FACET_LENGTH))
                || "0".equals(member.getLexicalFacetValue(XSSimpleTypeDefinition.FACET_MAXLENGTH))
                || (member.getLexicalEnumeration().getLength() == 1
                        && member.getLexicalEnumeration().item(0).isEmpty());
    }

    private String enumName(XsdElement list, String fieldName, String owner) {
        return list.name().equals("simpleType") && !list.get("name").isEmpty()
                ? reading.classNames().ofNamed(list.position(), list.get("name"))
                : reading.classNames().ofElement(List.of(list.position()), owner + JavaNames.upperCamel(fieldName), "");
    }

    private Stream<XsdElement> derivation(XSSimpleTypeDefinition start) {
        return Stream.<XSTypeDefinition>iterate(
                        start, step -> step != null && !ReaderContext.isBuiltIn(step), XSTypeDefinition::getBaseType)
                .flatMap(step -> reading.schema().sources(((XSSimpleTypeDefinition) step).getAnnotations()).stream())
                .filter(source -> source.name().equals("simpleType"));
    }

    private static Stream<XsdElement> facets(XsdElement type, String facet) {
        return Stream.concat(Stream.of(type), type.children("simpleContent"))
                .flatMap(holder -> holder.children("restriction"))
                .flatMap(restriction -> restriction.children(facet));
    }

    private static String nearestName(XSTypeDefinition type) {
        return type.getAnonymous() && type.getBaseType() != null
                ? nearestName(type.getBaseType())
                : requireNonNullElse(type.getName(), "anySimpleType");
    }

    static String builtIn(XSSimpleTypeDefinition type) {
        if (ReaderContext.isBuiltIn(type)) {
            return type.getName();
        } else if (type.getVariety() == XSSimpleTypeDefinition.VARIETY_ATOMIC) {
            return builtIn((XSSimpleTypeDefinition) type.getBaseType());
        }
        return type.getVariety() == XSSimpleTypeDefinition.VARIETY_LIST ? "list" : "union";
    }

    static Kind kindOf(XSSimpleTypeDefinition type) {
        short builtIn = type.getVariety() == XSSimpleTypeDefinition.VARIETY_ATOMIC
                ? type.getBuiltInKind()
                : XSConstants.STRING_DT;
        if (builtIn >= XSConstants.INTEGER_DT && builtIn <= XSConstants.POSITIVEINTEGER_DT) {
            return Kind.INTEGER;
        }
        return switch (builtIn) {
            case XSConstants.DECIMAL_DT, XSConstants.DOUBLE_DT, XSConstants.FLOAT_DT -> Kind.DECIMAL;

            case XSConstants.DATE_DT -> Kind.DATE;
            case XSConstants.TIME_DT -> Kind.TIME;
            case XSConstants.DATETIME_DT -> Kind.DATE_TIME;
            default -> Kind.TEXT;
        };
    }

    private static Kind writtenKind(XsdElement written) {
        return switch (written.get("as")) {
            case "date" -> Kind.DATE;
            case "time" -> Kind.TIME;
            default -> Kind.DATE_TIME;
        };
    }

    private String pattern(XsdElement annotation, Kind kind) {
        String pattern = annotation.get("pattern");
        try {
            DateTimeFormatter formatter = Temporals.formatter(pattern);
            TemporalAccessor sample = formatter.parse(formatter.format(LocalDateTime.of(2024, 6, 14, 15, 30)));
            if (!kind.isTemporal()
                    || !sample.isSupported(kind == Kind.TIME ? ChronoField.NANO_OF_DAY : ChronoField.EPOCH_DAY)) {
                reading.mistake(annotation, "the pattern " + pattern + " does not spell a value of this type");
            }
        } catch (IllegalArgumentException | DateTimeException e) {
            reading.mistake(annotation, "wrong date pattern " + pattern + ": " + e.getMessage());
        }
        return pattern;
    }

    private List<Code> codes() {
        Map<String, Code> codes = new LinkedHashMap<>();
        codeList().stream()
                .flatMap(list -> facets(list, "enumeration"))
                .filter(code -> !code.get("value").isEmpty())
                .forEach(code -> {
                    Annotations own = reading.annotations(List.of(code));
                    codes.putIfAbsent(
                            code.get("value"),
                            new Code(
                                    code.get("value"),
                                    own.title(code.get("value")),
                                    own.aliases(),
                                    ValidityReader.ofMember(own, false, reading.mistakes())));
                });
        return List.copyOf(codes.values());
    }

    boolean admits(String value) {
        try {
            ((XSSimpleType) type).validate(value, new ValidationState(), new ValidatedInfo());
            return true;
        } catch (InvalidDatatypeValueException refused) {
            return false;
        }
    }

    private static Limits limits(XSSimpleTypeDefinition of, Kind kind) {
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

    private static @Nullable Bound bound(XSSimpleTypeDefinition of, Kind kind, short inclusive, short exclusive) {
        short facet = of.isDefinedFacet(exclusive) ? exclusive : inclusive;
        if (!kind.isNumber()
                || !of.isDefinedFacet(facet)
                || of.getLexicalFacetValue(facet).endsWith("INF")) {
            return null;
        }
        String plain = new BigDecimal(of.getLexicalFacetValue(facet))
                .stripTrailingZeros()
                .toPlainString();
        return new Bound(new BigDecimal(plain), facet == inclusive);
    }
}
