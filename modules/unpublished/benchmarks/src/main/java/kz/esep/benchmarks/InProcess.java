package kz.esep.benchmarks;

import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Validator;
import kz.esep.core.Input;
import kz.esep.core.Rendered;
import kz.esep.core.Validation;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.kase.clearing.CntReport;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.Trade;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.kase.derivatives.MoneyTransfer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.xml.sax.SAXException;

/** Warm figures for a service that keeps its formats loaded: 10,000 trades from memory, and one order. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class InProcess {
    private final Export csv = Export.to(Target.CSV);
    private byte[] report;
    private MoneyTransfer order;
    private Validator xerces;
    private Unmarshaller jaxb;

    @Setup
    public void prepare() throws IOException, SAXException, JAXBException {
        order = Inputs.order();
        xerces = PlainXerces.schema(Inputs.CNT_XSD.toFile()).newValidator();
        jaxb = PlainJaxb.unmarshaller(Inputs.CNT_XSD.toFile());
        var bytes = new ByteArrayOutputStream();
        Inputs.writeTrades(10_000, bytes);
        report = bytes.toByteArray();
    }

    @Benchmark
    public Validation validate() throws IOException {
        return KaseClearing.CNT.validate(Input.of(report));
    }

    @Benchmark
    public void plainXerces() throws IOException, SAXException {
        xerces.validate(new StreamSource(new ByteArrayInputStream(report)));
    }

    @Benchmark
    public CntReport read() throws IOException {
        return KaseClearing.CNT.read(Input.of(report)).orElseThrow();
    }

    @Benchmark
    public Object plainJaxb() throws JAXBException {
        return jaxb.unmarshal(new ByteArrayInputStream(report));
    }

    @Benchmark
    public Validation typedRows(Blackhole sink) throws IOException {
        return KaseClearing.CNT.rows(
                Input.of(report), row -> sink.consume(row.get(Trade.class).getAmount()));
    }

    @Benchmark
    public Validation toCsv() throws IOException {
        return csv.convert(Input.of(report), OutputStream.nullOutputStream());
    }

    @Benchmark
    public Rendered renderOneOrder() {
        return KaseDerivatives.XML24.render(order).orElseThrow();
    }
}
