package kz.esep.generator.rules;

import static kz.esep.generator.rules.ExpressionType.CONDITION;
import static kz.esep.generator.rules.ExpressionType.DATE;
import static kz.esep.generator.rules.ExpressionType.NUMBER;
import static kz.esep.generator.rules.ExpressionType.TEXT;
import static kz.esep.generator.rules.ExpressionType.TIME;

import com.palantir.javapoet.CodeBlock;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Scope;
import kz.esep.generator.schema.JavaNames;
import org.jaxen.JaxenHandler;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LiteralExpr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.UnaryExpr;
import org.jaxen.saxpath.SAXPathException;
import org.jaxen.saxpath.base.XPathReader;
import org.jspecify.annotations.Nullable;

/** Compiles the expressions of one rule at one place in a document. The code reads a {@link Scope} named scope. */
public final class RuleCompiler {
    private static final String DIGITS = "\\d+\\.?\\d*|\\.\\d+";
    private static final Pattern TOKEN =
            Pattern.compile("'[^']*'|\"[^\"]*\"|[\\p{L}_][\\p{L}\\p{N}_.-]*|(" + DIGITS + ")");
    private static final Map<String, String> ARITHMETIC = Map.of("+", "plus", "-", "minus", "*", "times", "mod", "mod");
    private static final Map<String, String> COMPARISONS =
            Map.of("=", "equal", "!=", "differ", "<", "less", "<=", "atMost", ">", "greater", ">=", "atLeast");

    private final FieldPaths paths;
    private final Constants constants;
    private final Map<String, CodeBlock> tallies = new LinkedHashMap<>();

    private final boolean inPredicate;

    /**
     * Creates a compiler.
     *
     * @param blocks the rule's block, then the blocks around it
     * @param subject the field that the rule stands on, or null if it stands on the block
     */
    public RuleCompiler(List<Block> blocks, @Nullable String subject, Constants constants) {
        this(new FieldPaths(blocks, subject), constants, false);
    }

    private RuleCompiler(FieldPaths paths, Constants constants, boolean inPredicate) {
        this.paths = paths;
        this.constants = constants;
        this.inPredicate = inPredicate;
    }

    /** Returns the {@link Check.Tally} objects that the expressions compiled so far need. */
    public List<CodeBlock> tallies() {
        return List.copyOf(tallies.values());
    }

    /** Returns a test as a boolean expression. A rule on a value holds if there is no value. */
    public CodeBlock test(String xpath) {
        CodeBlock test = compile(parse(xpath)).as(CONDITION);
        return paths.subject() == null ? test : CodeBlock.of("scope.text(0, $S) == null$W|| $L", paths.subject(), test);
    }

    /** Returns when a rule can run that has the expressions compiled so far, and is reported on this field. */
    public Check.Moment moment(String field) {
        paths.need(field);
        if (!tallies.isEmpty() && paths.moment() == Check.Moment.END) {
            throw new RuleException("a rule over inner blocks cannot use a value that follows its own block");
        }
        return paths.moment();
    }

    /** Returns an expression of any type. */
    public CodeBlock value(String xpath) {
        return compile(parse(xpath)).code();
    }

    private static Expr parse(String xpath) {
        // Jaxen reads a number as a double, so each one is quoted to keep its digits.
        String exact = TOKEN.matcher(xpath).replaceAll(token -> token.group(1) == null ? "$0" : " number('$0')");
        var handler = new JaxenHandler();
        var reader = new XPathReader();
        reader.setXPathHandler(handler);
        try {
            reader.parse(exact);
        } catch (SAXPathException e) {
            throw new RuleException("not XPath: " + e.getMessage());
        }
        return handler.getXPathExpr(true).getRootExpr();
    }

    private Term compile(Expr expression) {
        Optional<Selection> many = manyValues(expression);
        if (many.isPresent()) {
            return Term.of(
                    CONDITION, "($L.signum() > 0)", tally(many.get(), false).code());
        } else if (expression instanceof BinaryExpr binary) {
            return binary(binary.getOperator(), operand(binary, binary.getLHS()), operand(binary, binary.getRHS()));
        } else if (expression instanceof FunctionCallExpr call
                && call.getFunctionName().matches("sum|count")
                && call.getParameters().size() == 1) {
            Selection path = selection((Expr) call.getParameters().get(0))
                    .orElseThrow(() -> new RuleException(call.getFunctionName()
                            + "() takes a path into the blocks inside the rule's own, like RECORDS/@AMOUNT"));
            return tally(path, call.getFunctionName().equals("sum"));
        } else if (expression instanceof UnaryExpr negated) {
            return Term.call(
                    NUMBER,
                    "minus",
                    CodeBlock.of("$T.ZERO", BigDecimal.class),
                    compile(negated.getExpr()).as(NUMBER));
        } else if (expression instanceof LiteralExpr text) {
            return new Term(TEXT, CodeBlock.of("$S", text.getLiteral()), null, text.getLiteral());
        } else if (expression instanceof LocationPath path) {
            return paths.resolve(path);
        } else if (expression instanceof FunctionCallExpr call) {
            List<?> arguments = call.getParameters();
            return function(
                    call.getFunctionName(),
                    arguments.stream().map(argument -> compile((Expr) argument)).toList());
        }
        throw new RuleException("not supported: " + expression.getText());
    }

    private Optional<Selection> selection(Expr expression) {
        return paths.selection(expression);
    }

    private Optional<Selection> manyValues(Expr expression) {
        return selection(expression).filter(path -> !path.isOneValue());
    }

    private Term operand(BinaryExpr binary, Expr side) {
        if (!binary.getOperator().matches("and|or") && manyValues(side).isPresent()) {
            throw new RuleException(
                    "a path into blocks that repeat has no one value: use sum(), count() or a predicate");
        }
        return compile(side);
    }

    /** Compiles the sum or the count of what a path selects. */
    private Term tally(Selection path, boolean sum) {
        if (inPredicate) {
            throw new RuleException("a predicate cannot look at blocks that repeat inside its own");
        } else if (sum && path.endsAtABlock()) {
            throw new RuleException("sum() takes a path to a number");
        }
        Map<Integer, CodeBlock> filters = new TreeMap<>();
        for (Selection.Filter filter : path.filters()) {
            CodeBlock test = at(
                    path,
                    filter.depth(),
                    inside -> new RuleCompiler(inside, constants, true)
                            .compile(filter.test())
                            .as(CONDITION));
            filters.merge(filter.depth(), test, (first, second) -> CodeBlock.of("$L$W&& $L", first, second));
        }
        CodeBlock term = at(
                path,
                path.inner().size() - 1,
                inside -> sum
                        ? inside.resolve(path.rest()).as(NUMBER)
                        : path.rest().isEmpty()
                                ? CodeBlock.of("$T.ONE", BigDecimal.class)
                                : CodeBlock.of(
                                        "$L ? $T.ONE : null",
                                        inside.resolve(path.rest()).as(CONDITION),
                                        BigDecimal.class));
        CodeBlock tally = CodeBlock.of(
                "new $T($T.of($L), scope -> $L, $T.of($L))",
                Check.Tally.class,
                List.class,
                path.inner().stream()
                        .map(block -> CodeBlock.of("$S", block.name()))
                        .collect(CodeBlock.joining(", ")),
                term,
                Map.class,
                filters.entrySet().stream()
                        .map(filter -> CodeBlock.of("$L, scope -> $L", filter.getKey(), filter.getValue()))
                        .collect(CodeBlock.joining(",$W")));
        // Without the line end, JavaPoet's text and equality miss what follows the last $W.
        String text = CodeBlock.of("$L\n", tally).toString();
        tallies.putIfAbsent(text, tally);
        paths.needInnerBlocks();
        return Term.of(NUMBER, "scope.tally($L)", List.copyOf(tallies.keySet()).indexOf(text));
    }

    /** Compiles an expression at one block of a path. */
    private CodeBlock at(Selection path, int depth, Function<FieldPaths, CodeBlock> expression) {
        FieldPaths inside = paths.inside(path, depth);
        CodeBlock code = expression.apply(inside);
        if (inside.moment() == Check.Moment.END) {
            throw new RuleException(
                    "a predicate cannot use a value that follows the repeating block that it stands in: put it on the block that has the value");
        }
        return code;
    }

    private Term binary(String operator, Term left, Term right) {
        if (operator.equals("and") || operator.equals("or")) {
            String java = operator.equals("and") ? "&&" : "||";
            return Term.of(CONDITION, "($L$W$L $L)", left.as(CONDITION), java, right.as(CONDITION));
        }
        String arithmetic = ARITHMETIC.get(operator);
        if (arithmetic != null) {
            return Term.call(NUMBER, arithmetic, left.as(NUMBER), right.as(NUMBER));
        }
        String comparison = COMPARISONS.get(operator);
        if (comparison == null) {
            throw new RuleException("the operator " + operator + " is not supported"
                    + (operator.equals("div") ? ", since division rounds: multiply instead" : ""));
        }
        Term first = comparable(left, right);
        Term second = comparable(right, left);
        boolean ordered = first.type() != TEXT && first.type() != CONDITION;
        if (first.type() != second.type() || (!ordered && operator.matches("[<>]=?"))) {
            throw new RuleException("type mismatch: " + left.describe() + " " + operator + " " + right.describe());
        }
        return Term.call(CONDITION, comparison, first.code(), second.code());
    }

    /** Reads a quoted text as what it is compared with: a date, a time or one of a field's codes. */
    private Term comparable(Term term, Term other) {
        if (term.isBoolean() && other.type() == CONDITION) {
            return Term.of(CONDITION, "($L == null ? null : $T.valueOf($L))", term.code(), Boolean.class, term.code());
        }
        String literal = term.literal();
        if (literal == null) {
            return term;
        }
        if (other.isBoolean() && !Set.of("true", "false").contains(literal)) {
            throw new RuleException("a boolean is compared with true() or false(), not with '" + literal + "'");
        }
        if (literal.isEmpty()) {
            throw new RuleException(
                    "an empty field counts as absent: write not(FIELD) instead of comparing it with ''");
        }
        try {
            if (other.type() == DATE || other.type() == TIME) {
                Object value = other.type() == DATE ? LocalDate.parse(literal) : LocalTime.parse(literal);
                return Term.of(other.type(), "$L", constants.of(value.getClass(), "$T.parse($S)", value));
            }
        } catch (DateTimeException e) {
            throw new RuleException(
                    "'" + literal + "' is not an ISO " + other.type().label());
        }
        Field field = other.field();
        if (field != null
                && !field.type().codes().isEmpty()
                && field.type().code(literal).isEmpty()) {
            throw new RuleException("'" + literal + "' is not a code of " + field.name());
        }
        return term;
    }

    private Term function(String name, List<Term> arguments) {
        IntFunction<CodeBlock> text = index -> arguments.get(index).as(TEXT);
        String operator = JavaNames.lowerCamel(name);
        return switch (name + "/" + arguments.size()) {
            case "true/0", "false/0" -> Term.of(CONDITION, name);
            case "today/0" -> Term.of(DATE, "scope.today()");
            case "not/1" -> Term.of(CONDITION, "!$L", arguments.get(0).as(CONDITION));
            case "boolean/1" -> Term.of(CONDITION, "$L", arguments.get(0).as(CONDITION));
            case "number/1" -> number(arguments.get(0));
            case "abs/1", "decimals/1" ->
                Term.call(NUMBER, operator, arguments.get(0).as(NUMBER));
            case "or-zero/1" ->
                Term.of(
                        NUMBER,
                        "$T.requireNonNullElse($L, $T.ZERO)",
                        Objects.class,
                        arguments.get(0).as(NUMBER),
                        BigDecimal.class);
            case "string-length/1", "currency-decimals/1" -> Term.call(NUMBER, operator, text.apply(0));
            case "starts-with/2", "contains/2" -> Term.call(CONDITION, operator, text.apply(0), text.apply(1));
            case "matches/2" -> Term.call(CONDITION, operator, text.apply(0), pattern(arguments.get(1)));
            case "isin/1", "iban/1", "bin/1", "currency/1", "currency-in-use/1" ->
                Term.call(CONDITION, operator, text.apply(0));
            default ->
                throw new RuleException("there is no function " + name + " with " + arguments.size() + " argument(s)");
        };
    }

    private Term number(Term argument) {
        Field field = argument.field();
        if (field != null && argument.type() == TEXT && !argument.isBoolean()) {
            return Term.call(NUMBER, "number", argument.code());
        }
        String digits = argument.literal();
        if (digits == null || !digits.matches(DIGITS)) {
            throw new RuleException("number() is not needed: it is for a field that the schema gives as text");
        }
        return Term.of(NUMBER, "$L", constants.of(BigDecimal.class, "new $T($S)", digits));
    }

    private CodeBlock pattern(Term argument) {
        String regex = argument.literal();
        if (regex == null) {
            throw new RuleException("the pattern of matches() must be a quoted text");
        }
        try {
            return constants.of(Pattern.class, "$T.compile($S)", Pattern.compile(regex));
        } catch (PatternSyntaxException e) {
            throw new RuleException("wrong pattern " + regex + ": " + e.getDescription());
        }
    }
}
