package kz.esep.orders;

import static kz.esep.orders.SheetLooksTest.bytes;
import static kz.esep.orders.SheetLooksTest.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.kase.derivatives.KaseDerivatives;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that are protected, old, or have sheets of other kinds. */
class WorkbookKindsTest {
    @TempDir
    Path folder;

    private Result<Batch> create(byte[] table) throws IOException {
        return new Desk(folder).issuer().dryRun().create(KaseDerivatives.XML24, Input.of(table));
    }

    private static byte[] saved(POIFSFileSystem file) throws IOException {
        var out = new ByteArrayOutputStream();
        file.writeFilesystem(out);
        return out.toByteArray();
    }

    private static byte[] encrypted(EncryptionMode mode, String password) throws IOException, GeneralSecurityException {
        if (mode == EncryptionMode.cryptoAPI) {
            Biff8EncryptionKey.setCurrentUserPassword(password);
            try {
                return bytes(transfer(new HSSFWorkbook()));
            } finally {
                Biff8EncryptionKey.setCurrentUserPassword(null);
            }
        }
        try (var file = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(mode).getEncryptor();
            encryptor.confirmPassword(password);
            try (OutputStream out = encryptor.getDataStream(file)) {
                out.write(bytes(transfer(new XSSFWorkbook())));
            }
            return saved(file);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"agile", "standard", "cryptoAPI"})
    void opensWhatExcelOpensWithoutAsking(EncryptionMode mode) throws IOException, GeneralSecurityException {
        assertThat(create(encrypted(mode, Decryptor.DEFAULT_PASSWORD))
                        .orElseThrow()
                        .orders()
                        .get(0)
                        .fields())
                .containsEntry("AMOUNT", "1500.25");
        assertThat(create(encrypted(mode, "other")).findings().get(0).message()).contains("password");
    }

    /** A chart keeps its series as number cells, each in the first rows and columns anew. */
    @ParameterizedTest
    @ValueSource(ints = {BOFRecord.TYPE_CHART, BOFRecord.TYPE_EXCEL_4_MACRO})
    void passesOverSheetsThatAreNoTables(int type) throws IOException {
        HSSFWorkbook workbook = transfer(new HSSFWorkbook());
        workbook.createSheet("Chart");
        byte[] plain = workbook.getBytes();
        byte[] begin = BOFRecord.createSheetBOF().serialize();
        int lastSheet =
                HexFormat.of().formatHex(plain).lastIndexOf(HexFormat.of().formatHex(begin, 0, 8)) / 2;
        BOFRecord other = BOFRecord.createSheetBOF();
        other.setType(type);
        var stream = new ByteArrayOutputStream();
        stream.write(plain, 0, lastSheet);
        stream.write(other.serialize());
        stream.write(new NumberRecord().serialize());
        stream.write(new NumberRecord().serialize());
        stream.write(Arrays.copyOfRange(plain, lastSheet + begin.length, plain.length));
        try (var file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(stream.toByteArray()), "Workbook");
            assertThat(create(saved(file)).orElseThrow().orders()).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0900040002001000", "09020600000010000000", "09040600000000010000"})
    void namesAWorkbookOfExcel2To4(String start) throws IOException {
        assertThat(create(HexFormat.of().parseHex(start + "0a000000"))
                        .findings()
                        .get(0)
                        .message())
                .contains("Excel 2 to 4", "save it as XLSX");
    }
}
