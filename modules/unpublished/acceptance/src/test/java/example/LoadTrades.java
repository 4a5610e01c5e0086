package example;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Set;
import kz.esep.core.Input;
import kz.esep.core.Row;
import kz.esep.kase.clearing.CntSecurity;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.Trade;

/** The program that the library's manual shows. */
public final class LoadTrades {
    private LoadTrades() {}

    public static void load(Path report, Connection database) throws IOException, SQLException {
        // CREATE TABLE trades (trade_no DECIMAL(20) PRIMARY KEY, isin CHAR(12), side CHAR(1), amount DECIMAL(20, 2))
        database.setAutoCommit(false);
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO trades VALUES (?, ?, ?, ?)")) {
            KaseClearing.CNT
                    .rows(Input.of(report), Set.of(Trade.class), row -> add(row, insert))
                    .orElseThrow();
            database.commit(); // only now is the whole report known to be valid
        } finally {
            database.rollback();
        }
    }

    private static void add(Row row, PreparedStatement insert) {
        Trade trade = row.get(Trade.class);
        try {
            insert.setBigDecimal(1, trade.getTradeNo());
            insert.setString(2, row.get(CntSecurity.class).getIsin());
            insert.setString(3, trade.getSideText());
            insert.setBigDecimal(4, trade.getAmount());
            insert.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException("The trade at line " + row.line() + " was refused", e);
        }
    }
}
