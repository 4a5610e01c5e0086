package kz.esep.owner.suggest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.ReadingListener;

/** Reads samples of no known format. What is in another namespace than the root is gathered as one wildcard. */
final class SampleSurvey implements ReadingListener {
    private final ReportSurvey survey;
    private final QName root;
    private int depth;
    private int inForeign;

    private SampleSurvey(ReportSurvey survey, QName root) {
        this.survey = survey;
        this.root = root;
    }

    /**
     * Returns a holder whose element is the root of the samples.
     *
     * @param shared the names whose elements are of one type wherever they stand
     * @throws IllegalArgumentException if a sample cannot be read
     */
    static Additions of(List<Path> samples, Set<String> shared, List<Descriptor> known) throws IOException {
        var holder = new Additions();
        var survey = new ReportSurvey();
        Map<String, Additions> byName = new HashMap<>();
        for (Path sample : samples) {
            survey.into(
                    holder,
                    name -> shared.contains(name)
                            ? byName.computeIfAbsent(name, first -> new Additions())
                            : new Additions());
            try {
                ReadingListener.readUnknown(Input.of(sample), new SampleSurvey(survey, Payload.in(sample, known)));
            } catch (Refusal refusal) {
                Finding reason = refusal.toFinding(Language.EN);
                throw new IllegalArgumentException(sample + ":" + reason.line() + ": " + reason.message(), refusal);
            }
        }
        return holder;
    }

    @Override
    public void startUnknown(String namespace, String name) {
        if (depth == 0 && !root.equals(new QName(namespace, name))) {
            return;
        }
        depth++;
        if (inForeign == 0 && (namespace.isEmpty() || namespace.equals(root.getNamespaceURI()))) {
            survey.startUnknown(name);
            survey.current().namespace = namespace;
        } else if (inForeign++ == 0) {
            survey.startUnknown(Block.ANY);
        }
    }

    @Override
    public void unknownAttribute(String namespace, String name, String value) {
        if (depth > 0 && inForeign == 0) {
            survey.unknownAttribute(namespace, name, value);
        }
    }

    @Override
    public void strayText(String part) {
        if (depth > 0 && inForeign == 0) {
            survey.strayText(part);
        }
    }

    @Override
    public void end() {
        inForeign = Math.max(0, inForeign - 1);
        if (depth > 0 && inForeign == 0) {
            survey.end();
        }
        depth = Math.max(0, depth - 1);
    }
}
