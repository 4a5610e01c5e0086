package kz.esep.orders.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import javax.xml.stream.XMLStreamException;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.table.TableMessages;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Opens a workbook of any kind that Excel opens without asking for a password. */
public final class Workbooks {
    /** The most that the file format allows. More would only keep the reader busy. */
    private static final int MOST_HASH_ROUNDS = 10_000_000;

    private Workbooks() {}

    /** Reads a ZIP, or else a compound file, which holds either XLS or an encrypted XLSX. */
    public static void read(byte[] bytes, boolean zipped, SheetHandler.Factory handlers)
            throws IOException, XMLStreamException {
        if (zipped) {
            XlsxReader.read(bytes, handlers);
            return;
        }
        try (var file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = file.getRoot();
            if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                try (InputStream zip = unlock(new EncryptionInfo(root)).getDataStream(root)) {
                    XlsxReader.read(zip.readNBytes(bytes.length), handlers);
                }
            } else {
                try (InputStream stream = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
                    XlsReader.read(stream, handlers);
                }
            }
        } catch (EncryptedDocumentException | GeneralSecurityException e) {
            throw new Refusal(TableMessages.get("table.password"));
        } catch (OldFileFormatException e) {
            throw new Refusal(TableMessages.get("table.too-old"));
        }
    }

    /** Excel encrypts a workbook that is only protected against changes, with a password that it knows itself. */
    static Decryptor unlock(EncryptionInfo encryption) {
        try {
            Decryptor decryptor = encryption.getDecryptor();
            if (encryption.getVerifier().getSpinCount() > MOST_HASH_ROUNDS
                    || !decryptor.verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
                throw new EncryptedDocumentException("The workbook has a password of its own");
            }
            return decryptor;
        } catch (GeneralSecurityException e) {
            throw new EncryptedDocumentException(e);
        }
    }
}
