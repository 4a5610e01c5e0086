package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import org.apache.xerces.impl.XMLEntityManager;
import org.apache.xerces.impl.XMLErrorReporter;
import org.apache.xerces.impl.validation.ValidationManager;
import org.apache.xerces.impl.xs.XMLSchemaValidator;
import org.apache.xerces.util.NamespaceSupport;
import org.apache.xerces.util.SymbolTable;
import org.apache.xerces.util.XMLAttributesImpl;
import org.apache.xerces.util.XMLSymbols;
import org.apache.xerces.xni.QName;
import org.apache.xerces.xni.XMLLocator;
import org.apache.xerces.xni.XMLString;
import org.apache.xerces.xni.grammars.XMLGrammarPool;
import org.apache.xerces.xni.parser.XMLComponentManager;
import org.jspecify.annotations.Nullable;

/**
 * Xerces's schema validator, driven through its native interface. Unlike JAXP, that gives each error as a key with
 * arguments instead of English prose. Names must be interned, as the literals of a generated descriptor are.
 */
final class Xerces implements XMLComponentManager {
    interface Listener {
        /** An attribute's value is wrong, or the attribute is missing. */
        void attributeRefused(String name);

        /** The text of the element that is being ended is wrong. */
        void textRefused();

        /** An element is missing, surplus or out of order. */
        void contentRefused();
    }

    /** All else is off: the generator refuses the constructs that need identity checks or defaults. */
    private static final Set<String> FEATURES = Set.of(
            "http://xml.org/sax/features/validation",
            "http://apache.org/xml/features/validation/schema",
            "http://apache.org/xml/features/internal/validation/schema/use-grammar-pool-only");

    private static final String CHANGED_SETTINGS = "http://apache.org/xml/features/internal/parser-settings";
    private static final String PROPERTY = "http://apache.org/xml/properties/internal/";

    private final XMLSchemaValidator validator = new WithoutIds();
    private final ValidationManager states = new ValidationManager();
    private final XMLAttributesImpl attributes = new XMLAttributesImpl();
    private final QName name = new QName();
    private final Map<String, Object> properties;
    private boolean configured;
    private @Nullable Listener listener;

    /** Skips the step for ID, IDREF and ENTITY values, which no feature turns off and no supported type needs. */
    private static final class WithoutIds extends XMLSchemaValidator {
        WithoutIds() {
            fValidationState.setExtraChecking(false);
        }
    }

    Xerces(XMLGrammarPool grammars) {
        var errors = new XMLErrorReporter() {
            @Override
            public String reportError(
                    XMLLocator place, String domain, String key, Object[] arguments, short severity, Exception cause) {
                dispatch(key, arguments);
                return key;
            }
        };
        properties = Map.of(
                PROPERTY + "symbol-table", new SymbolTable(),
                PROPERTY + "error-reporter", errors,
                PROPERTY + "entity-manager", new XMLEntityManager(),
                PROPERTY + "validation-manager", states,
                PROPERTY + "grammar-pool", grammars);
    }

    void startDocument(Listener listener) {
        this.listener = listener;
        states.reset();
        validator.reset(this);
        configured = true;
        validator.startDocument(null, null, new NamespaceSupport(), null);
    }

    /** Adds an attribute to the element that starts next. */
    void attribute(String attribute, String value) {
        attributes.addAttributeNS(qualified(attribute), XMLSymbols.fCDATASymbol, value);
    }

    void start(String element) {
        validator.startElement(qualified(element), attributes, null);
        attributes.removeAllAttributes();
    }

    void text(String text) {
        validator.characters(new XMLString(text.toCharArray(), 0, text.length()), null);
    }

    void end(String element) {
        validator.endElement(qualified(element), null);
    }

    void endDocument() {
        validator.endDocument(null);
        listener = null;
    }

    @Override
    public boolean getFeature(String id) {
        return id.equals(CHANGED_SETTINGS) ? !configured : FEATURES.contains(id);
    }

    @Override
    public @Nullable Object getProperty(String id) {
        return properties.get(id);
    }

    private QName qualified(String localName) {
        name.setValues(XMLSymbols.EMPTY_STRING, localName, localName, null);
        return name;
    }

    private void dispatch(String key, Object[] arguments) {
        Listener target = requireNonNull(listener);
        if (key.equals("cvc-attribute.3") || key.equals("cvc-complex-type.4")) {
            target.attributeRefused(arguments[1].toString());
        } else if (key.equals("cvc-type.3.1.3")) {
            target.textRefused();
        } else if (!key.contains("-valid") && !key.equals("UndeclaredPrefix")) {
            // The keys with "-valid" name a facet, and are followed by one of the keys above.
            target.contentRefused();
        }
    }
}
