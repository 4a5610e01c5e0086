CREATE SCHEMA esep;
CREATE TABLE esep.archive_bytes (
    report_id bigint NOT NULL,
    part bigint NOT NULL,
    gzip bytea NOT NULL
);
CREATE TABLE esep.archive_columns (
    format text NOT NULL,
    record text NOT NULL,
    field text NOT NULL,
    "position" bigint NOT NULL,
    table_name text NOT NULL,
    column_name text NOT NULL,
    type text NOT NULL,
    title text NOT NULL,
    searched boolean NOT NULL
);
CREATE TABLE esep.archive_covers (
    report_id bigint NOT NULL,
    firm text NOT NULL,
    account text NOT NULL,
    session text NOT NULL
);
CREATE TABLE esep.archive_reports (
    id bigint NOT NULL,
    name text NOT NULL,
    format text NOT NULL,
    day date NOT NULL,
    day_assumed boolean NOT NULL,
    state text NOT NULL,
    replaced_by bigint,
    accepted boolean NOT NULL,
    chosen boolean NOT NULL,
    arrival bigint NOT NULL,
    loaded_on date NOT NULL,
    loaded_at text NOT NULL,
    size bigint NOT NULL,
    bytes_digest text NOT NULL,
    values_digest text NOT NULL,
    schema_digest text NOT NULL,
    main_table text NOT NULL,
    warnings bigint NOT NULL,
    repeated_rows bigint NOT NULL
);
CREATE TABLE esep.archive_schemas (
    format text NOT NULL,
    "position" bigint NOT NULL,
    schema_digest text NOT NULL,
    release text NOT NULL
);
CREATE TABLE esep.archive_version (
    version integer NOT NULL
);
CREATE TABLE esep.archive_view_sources (
    format text NOT NULL,
    main_table text NOT NULL,
    record text NOT NULL,
    field text NOT NULL,
    heading text NOT NULL
);
CREATE TABLE esep.mrc_document (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    tradedate timestamp without time zone
);
COMMENT ON TABLE esep.mrc_document IS 'Margin call (/KASE_DOC/MRC)';
COMMENT ON COLUMN esep.mrc_document.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.mrc_document.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.mrc_document.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.mrc_document.tradedate IS 'Report date';
CREATE TABLE esep.mrc_firm (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    firm text,
    firm_name text
);
COMMENT ON TABLE esep.mrc_firm IS 'Firm (/KASE_DOC/MRC/FIRM), in mrc_document';
COMMENT ON COLUMN esep.mrc_firm.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.mrc_firm.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.mrc_firm.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.mrc_firm.firm IS 'Firm code';
COMMENT ON COLUMN esep.mrc_firm.firm_name IS 'Firm name';
CREATE TABLE esep.mrc_margin (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    margincall numeric
);
COMMENT ON TABLE esep.mrc_margin IS 'Margin (/KASE_DOC/MRC/FIRM/SETTLE/MARGIN), in mrc_settle';
COMMENT ON COLUMN esep.mrc_margin.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.mrc_margin.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.mrc_margin.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.mrc_margin.margincall IS 'Margin call, KZT';
CREATE TABLE esep.mrc_settle (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    trade_account_id text,
    bank_account_id text,
    clearing_bank_account_id text
);
COMMENT ON TABLE esep.mrc_settle IS 'Account (/KASE_DOC/MRC/FIRM/SETTLE), in mrc_firm';
COMMENT ON COLUMN esep.mrc_settle.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.mrc_settle.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.mrc_settle.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.mrc_settle.trade_account_id IS 'Trading and clearing account';
COMMENT ON COLUMN esep.mrc_settle.bank_account_id IS 'Cash position code';
COMMENT ON COLUMN esep.mrc_settle.clearing_bank_account_id IS 'Main cash position code';
CREATE VIEW esep.mrc AS
 SELECT 'MRC'::text AS report,
    mrc_document.tradedate,
    NULL::text AS firm,
    NULL::text AS firm_name,
    NULL::text AS trade_account_id,
    NULL::text AS bank_account_id,
    NULL::text AS clearing_bank_account_id,
    NULL::numeric AS margincall,
    r.day,
    r.id AS report_id
   FROM (esep.archive_reports r
     JOIN esep.mrc_document ON ((mrc_document.report_id = r.id)))
  WHERE ((r.format = 'MRC'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.mrc_firm
          WHERE ((mrc_firm.report_id = r.id) AND (mrc_firm.parent_no = mrc_document.row_no))))))
UNION ALL
 SELECT 'MRC'::text AS report,
    mrc_document.tradedate,
    mrc_firm.firm,
    mrc_firm.firm_name,
    NULL::text AS trade_account_id,
    NULL::text AS bank_account_id,
    NULL::text AS clearing_bank_account_id,
    NULL::numeric AS margincall,
    r.day,
    r.id AS report_id
   FROM ((esep.archive_reports r
     JOIN esep.mrc_document ON ((mrc_document.report_id = r.id)))
     JOIN esep.mrc_firm ON (((mrc_firm.report_id = r.id) AND (mrc_firm.parent_no = mrc_document.row_no))))
  WHERE ((r.format = 'MRC'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.mrc_settle
          WHERE ((mrc_settle.report_id = r.id) AND (mrc_settle.parent_no = mrc_firm.row_no))))))
UNION ALL
 SELECT 'MRC'::text AS report,
    mrc_document.tradedate,
    mrc_firm.firm,
    mrc_firm.firm_name,
    mrc_settle.trade_account_id,
    mrc_settle.bank_account_id,
    mrc_settle.clearing_bank_account_id,
    NULL::numeric AS margincall,
    r.day,
    r.id AS report_id
   FROM (((esep.archive_reports r
     JOIN esep.mrc_document ON ((mrc_document.report_id = r.id)))
     JOIN esep.mrc_firm ON (((mrc_firm.report_id = r.id) AND (mrc_firm.parent_no = mrc_document.row_no))))
     JOIN esep.mrc_settle ON (((mrc_settle.report_id = r.id) AND (mrc_settle.parent_no = mrc_firm.row_no))))
  WHERE ((r.format = 'MRC'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.mrc_margin
          WHERE ((mrc_margin.report_id = r.id) AND (mrc_margin.parent_no = mrc_settle.row_no))))))
UNION ALL
 SELECT 'MRC'::text AS report,
    mrc_document.tradedate,
    mrc_firm.firm,
    mrc_firm.firm_name,
    mrc_settle.trade_account_id,
    mrc_settle.bank_account_id,
    mrc_settle.clearing_bank_account_id,
    mrc_margin.margincall,
    r.day,
    r.id AS report_id
   FROM ((((esep.archive_reports r
     JOIN esep.mrc_document ON ((mrc_document.report_id = r.id)))
     JOIN esep.mrc_firm ON (((mrc_firm.report_id = r.id) AND (mrc_firm.parent_no = mrc_document.row_no))))
     JOIN esep.mrc_settle ON (((mrc_settle.report_id = r.id) AND (mrc_settle.parent_no = mrc_firm.row_no))))
     JOIN esep.mrc_margin ON (((mrc_margin.report_id = r.id) AND (mrc_margin.parent_no = mrc_settle.row_no))))
  WHERE ((r.format = 'MRC'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN'::text));
COMMENT ON VIEW esep.mrc IS 'Margin call';
COMMENT ON COLUMN esep.mrc.report IS 'The code of the format';
COMMENT ON COLUMN esep.mrc.tradedate IS 'Report date';
COMMENT ON COLUMN esep.mrc.firm IS 'Firm code';
COMMENT ON COLUMN esep.mrc.firm_name IS 'Firm name';
COMMENT ON COLUMN esep.mrc.trade_account_id IS 'Trading and clearing account';
COMMENT ON COLUMN esep.mrc.bank_account_id IS 'Cash position code';
COMMENT ON COLUMN esep.mrc.clearing_bank_account_id IS 'Main cash position code';
COMMENT ON COLUMN esep.mrc.margincall IS 'Margin call, KZT';
COMMENT ON COLUMN esep.mrc.day IS 'The day of the report';
COMMENT ON COLUMN esep.mrc.report_id IS 'The report, in archive_reports';
CREATE TABLE esep.tnt_ses1_fin_currency (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    bank_account_id text,
    currency_id text,
    currency_name text
);
COMMENT ON TABLE esep.tnt_ses1_fin_currency IS 'Settlement currency (/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY), in tnt_ses1_fin_postypes';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency.bank_account_id IS 'Cash position code';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency.currency_id IS 'Currency';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency.currency_name IS 'Currency name';
CREATE TABLE esep.tnt_ses1_fin_currency_settle (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    debit_y0 numeric,
    credit_y0 numeric,
    netto_y0 numeric
);
COMMENT ON TABLE esep.tnt_ses1_fin_currency_settle IS 'Net position (/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE), in tnt_ses1_fin_currency';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency_settle.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency_settle.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency_settle.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency_settle.debit_y0 IS 'Obligation';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency_settle.credit_y0 IS 'Claim';
COMMENT ON COLUMN esep.tnt_ses1_fin_currency_settle.netto_y0 IS 'Net';
CREATE TABLE esep.tnt_ses1_fin_document (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    tradedate timestamp without time zone,
    session_no numeric
);
COMMENT ON TABLE esep.tnt_ses1_fin_document IS 'Final net claims and obligations, session 1 (/KASE_DOC/TNT_Ses1_FIN)';
COMMENT ON COLUMN esep.tnt_ses1_fin_document.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.tnt_ses1_fin_document.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.tnt_ses1_fin_document.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.tnt_ses1_fin_document.tradedate IS 'Report date';
COMMENT ON COLUMN esep.tnt_ses1_fin_document.session_no IS 'Clearing session';
CREATE TABLE esep.tnt_ses1_fin_firm (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    firm text,
    firm_name text
);
COMMENT ON TABLE esep.tnt_ses1_fin_firm IS 'Firm (/KASE_DOC/TNT_Ses1_FIN/FIRM), in tnt_ses1_fin_document';
COMMENT ON COLUMN esep.tnt_ses1_fin_firm.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.tnt_ses1_fin_firm.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.tnt_ses1_fin_firm.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.tnt_ses1_fin_firm.firm IS 'Firm code';
COMMENT ON COLUMN esep.tnt_ses1_fin_firm.firm_name IS 'Firm name';
CREATE TABLE esep.tnt_ses1_fin_group (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    trade_account_id text
);
COMMENT ON TABLE esep.tnt_ses1_fin_group IS 'Account (/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP), in tnt_ses1_fin_firm';
COMMENT ON COLUMN esep.tnt_ses1_fin_group.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.tnt_ses1_fin_group.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.tnt_ses1_fin_group.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.tnt_ses1_fin_group.trade_account_id IS 'Trading and clearing account';
CREATE TABLE esep.tnt_ses1_fin_postypes (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    position_type text
);
COMMENT ON TABLE esep.tnt_ses1_fin_postypes IS 'Positions (/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES), in tnt_ses1_fin_group';
COMMENT ON COLUMN esep.tnt_ses1_fin_postypes.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.tnt_ses1_fin_postypes.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.tnt_ses1_fin_postypes.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.tnt_ses1_fin_postypes.position_type IS 'Position type';
CREATE TABLE esep.tnt_ses1_fin_security (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    depository_account_id text,
    security_id text,
    security_name text,
    isin text
);
COMMENT ON TABLE esep.tnt_ses1_fin_security IS 'Security (/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY), in tnt_ses1_fin_currency';
COMMENT ON COLUMN esep.tnt_ses1_fin_security.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.tnt_ses1_fin_security.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.tnt_ses1_fin_security.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.tnt_ses1_fin_security.depository_account_id IS 'Depository account';
COMMENT ON COLUMN esep.tnt_ses1_fin_security.security_id IS 'Security code';
COMMENT ON COLUMN esep.tnt_ses1_fin_security.security_name IS 'Security name';
COMMENT ON COLUMN esep.tnt_ses1_fin_security.isin IS 'ISIN';
CREATE TABLE esep.tnt_ses1_fin_security_settle (
    report_id bigint NOT NULL,
    row_no bigint NOT NULL,
    parent_no bigint,
    debit_y0 numeric,
    credit_y0 numeric,
    netto_y0 numeric
);
COMMENT ON TABLE esep.tnt_ses1_fin_security_settle IS 'Net position (/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE), in tnt_ses1_fin_security';
COMMENT ON COLUMN esep.tnt_ses1_fin_security_settle.report_id IS 'The report, in archive_reports';
COMMENT ON COLUMN esep.tnt_ses1_fin_security_settle.row_no IS 'The number of this block in its file';
COMMENT ON COLUMN esep.tnt_ses1_fin_security_settle.parent_no IS 'The row_no of the block around it';
COMMENT ON COLUMN esep.tnt_ses1_fin_security_settle.debit_y0 IS 'Obligation';
COMMENT ON COLUMN esep.tnt_ses1_fin_security_settle.credit_y0 IS 'Claim';
COMMENT ON COLUMN esep.tnt_ses1_fin_security_settle.netto_y0 IS 'Net';
CREATE VIEW esep.tnt_ses1_fin AS
 SELECT 'TNT_Ses1_FIN'::text AS report,
    tnt_ses1_fin_document.tradedate,
    tnt_ses1_fin_document.session_no,
    NULL::text AS firm,
    NULL::text AS firm_name,
    NULL::text AS trade_account_id,
    NULL::text AS position_type,
    NULL::text AS bank_account_id,
    NULL::text AS currency_id,
    NULL::text AS currency_name,
    NULL::text AS depository_account_id,
    NULL::text AS security_id,
    NULL::text AS security_name,
    NULL::text AS isin,
    NULL::numeric AS debit_y0,
    NULL::numeric AS credit_y0,
    NULL::numeric AS netto_y0,
    r.day,
    r.id AS report_id
   FROM (esep.archive_reports r
     JOIN esep.tnt_ses1_fin_document ON ((tnt_ses1_fin_document.report_id = r.id)))
  WHERE ((r.format = 'TNT_Ses1_FIN'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.tnt_ses1_fin_firm
          WHERE ((tnt_ses1_fin_firm.report_id = r.id) AND (tnt_ses1_fin_firm.parent_no = tnt_ses1_fin_document.row_no))))))
UNION ALL
 SELECT 'TNT_Ses1_FIN'::text AS report,
    tnt_ses1_fin_document.tradedate,
    tnt_ses1_fin_document.session_no,
    tnt_ses1_fin_firm.firm,
    tnt_ses1_fin_firm.firm_name,
    NULL::text AS trade_account_id,
    NULL::text AS position_type,
    NULL::text AS bank_account_id,
    NULL::text AS currency_id,
    NULL::text AS currency_name,
    NULL::text AS depository_account_id,
    NULL::text AS security_id,
    NULL::text AS security_name,
    NULL::text AS isin,
    NULL::numeric AS debit_y0,
    NULL::numeric AS credit_y0,
    NULL::numeric AS netto_y0,
    r.day,
    r.id AS report_id
   FROM ((esep.archive_reports r
     JOIN esep.tnt_ses1_fin_document ON ((tnt_ses1_fin_document.report_id = r.id)))
     JOIN esep.tnt_ses1_fin_firm ON (((tnt_ses1_fin_firm.report_id = r.id) AND (tnt_ses1_fin_firm.parent_no = tnt_ses1_fin_document.row_no))))
  WHERE ((r.format = 'TNT_Ses1_FIN'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.tnt_ses1_fin_group
          WHERE ((tnt_ses1_fin_group.report_id = r.id) AND (tnt_ses1_fin_group.parent_no = tnt_ses1_fin_firm.row_no))))))
UNION ALL
 SELECT 'TNT_Ses1_FIN'::text AS report,
    tnt_ses1_fin_document.tradedate,
    tnt_ses1_fin_document.session_no,
    tnt_ses1_fin_firm.firm,
    tnt_ses1_fin_firm.firm_name,
    tnt_ses1_fin_group.trade_account_id,
    NULL::text AS position_type,
    NULL::text AS bank_account_id,
    NULL::text AS currency_id,
    NULL::text AS currency_name,
    NULL::text AS depository_account_id,
    NULL::text AS security_id,
    NULL::text AS security_name,
    NULL::text AS isin,
    NULL::numeric AS debit_y0,
    NULL::numeric AS credit_y0,
    NULL::numeric AS netto_y0,
    r.day,
    r.id AS report_id
   FROM (((esep.archive_reports r
     JOIN esep.tnt_ses1_fin_document ON ((tnt_ses1_fin_document.report_id = r.id)))
     JOIN esep.tnt_ses1_fin_firm ON (((tnt_ses1_fin_firm.report_id = r.id) AND (tnt_ses1_fin_firm.parent_no = tnt_ses1_fin_document.row_no))))
     JOIN esep.tnt_ses1_fin_group ON (((tnt_ses1_fin_group.report_id = r.id) AND (tnt_ses1_fin_group.parent_no = tnt_ses1_fin_firm.row_no))))
  WHERE ((r.format = 'TNT_Ses1_FIN'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.tnt_ses1_fin_postypes
          WHERE ((tnt_ses1_fin_postypes.report_id = r.id) AND (tnt_ses1_fin_postypes.parent_no = tnt_ses1_fin_group.row_no))))))
UNION ALL
 SELECT 'TNT_Ses1_FIN'::text AS report,
    tnt_ses1_fin_document.tradedate,
    tnt_ses1_fin_document.session_no,
    tnt_ses1_fin_firm.firm,
    tnt_ses1_fin_firm.firm_name,
    tnt_ses1_fin_group.trade_account_id,
    tnt_ses1_fin_postypes.position_type,
    NULL::text AS bank_account_id,
    NULL::text AS currency_id,
    NULL::text AS currency_name,
    NULL::text AS depository_account_id,
    NULL::text AS security_id,
    NULL::text AS security_name,
    NULL::text AS isin,
    NULL::numeric AS debit_y0,
    NULL::numeric AS credit_y0,
    NULL::numeric AS netto_y0,
    r.day,
    r.id AS report_id
   FROM ((((esep.archive_reports r
     JOIN esep.tnt_ses1_fin_document ON ((tnt_ses1_fin_document.report_id = r.id)))
     JOIN esep.tnt_ses1_fin_firm ON (((tnt_ses1_fin_firm.report_id = r.id) AND (tnt_ses1_fin_firm.parent_no = tnt_ses1_fin_document.row_no))))
     JOIN esep.tnt_ses1_fin_group ON (((tnt_ses1_fin_group.report_id = r.id) AND (tnt_ses1_fin_group.parent_no = tnt_ses1_fin_firm.row_no))))
     JOIN esep.tnt_ses1_fin_postypes ON (((tnt_ses1_fin_postypes.report_id = r.id) AND (tnt_ses1_fin_postypes.parent_no = tnt_ses1_fin_group.row_no))))
  WHERE ((r.format = 'TNT_Ses1_FIN'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.tnt_ses1_fin_currency
          WHERE ((tnt_ses1_fin_currency.report_id = r.id) AND (tnt_ses1_fin_currency.parent_no = tnt_ses1_fin_postypes.row_no))))))
UNION ALL
 SELECT 'TNT_Ses1_FIN'::text AS report,
    tnt_ses1_fin_document.tradedate,
    tnt_ses1_fin_document.session_no,
    tnt_ses1_fin_firm.firm,
    tnt_ses1_fin_firm.firm_name,
    tnt_ses1_fin_group.trade_account_id,
    tnt_ses1_fin_postypes.position_type,
    tnt_ses1_fin_currency.bank_account_id,
    tnt_ses1_fin_currency.currency_id,
    tnt_ses1_fin_currency.currency_name,
    NULL::text AS depository_account_id,
    NULL::text AS security_id,
    NULL::text AS security_name,
    NULL::text AS isin,
    NULL::numeric AS debit_y0,
    NULL::numeric AS credit_y0,
    NULL::numeric AS netto_y0,
    r.day,
    r.id AS report_id
   FROM (((((esep.archive_reports r
     JOIN esep.tnt_ses1_fin_document ON ((tnt_ses1_fin_document.report_id = r.id)))
     JOIN esep.tnt_ses1_fin_firm ON (((tnt_ses1_fin_firm.report_id = r.id) AND (tnt_ses1_fin_firm.parent_no = tnt_ses1_fin_document.row_no))))
     JOIN esep.tnt_ses1_fin_group ON (((tnt_ses1_fin_group.report_id = r.id) AND (tnt_ses1_fin_group.parent_no = tnt_ses1_fin_firm.row_no))))
     JOIN esep.tnt_ses1_fin_postypes ON (((tnt_ses1_fin_postypes.report_id = r.id) AND (tnt_ses1_fin_postypes.parent_no = tnt_ses1_fin_group.row_no))))
     JOIN esep.tnt_ses1_fin_currency ON (((tnt_ses1_fin_currency.report_id = r.id) AND (tnt_ses1_fin_currency.parent_no = tnt_ses1_fin_postypes.row_no))))
  WHERE ((r.format = 'TNT_Ses1_FIN'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.tnt_ses1_fin_security
          WHERE ((tnt_ses1_fin_security.report_id = r.id) AND (tnt_ses1_fin_security.parent_no = tnt_ses1_fin_currency.row_no))))) AND (NOT (EXISTS ( SELECT 1
           FROM esep.tnt_ses1_fin_currency_settle
          WHERE ((tnt_ses1_fin_currency_settle.report_id = r.id) AND (tnt_ses1_fin_currency_settle.parent_no = tnt_ses1_fin_currency.row_no))))))
UNION ALL
 SELECT 'TNT_Ses1_FIN'::text AS report,
    tnt_ses1_fin_document.tradedate,
    tnt_ses1_fin_document.session_no,
    tnt_ses1_fin_firm.firm,
    tnt_ses1_fin_firm.firm_name,
    tnt_ses1_fin_group.trade_account_id,
    tnt_ses1_fin_postypes.position_type,
    tnt_ses1_fin_currency.bank_account_id,
    tnt_ses1_fin_currency.currency_id,
    tnt_ses1_fin_currency.currency_name,
    tnt_ses1_fin_security.depository_account_id,
    tnt_ses1_fin_security.security_id,
    tnt_ses1_fin_security.security_name,
    tnt_ses1_fin_security.isin,
    NULL::numeric AS debit_y0,
    NULL::numeric AS credit_y0,
    NULL::numeric AS netto_y0,
    r.day,
    r.id AS report_id
   FROM ((((((esep.archive_reports r
     JOIN esep.tnt_ses1_fin_document ON ((tnt_ses1_fin_document.report_id = r.id)))
     JOIN esep.tnt_ses1_fin_firm ON (((tnt_ses1_fin_firm.report_id = r.id) AND (tnt_ses1_fin_firm.parent_no = tnt_ses1_fin_document.row_no))))
     JOIN esep.tnt_ses1_fin_group ON (((tnt_ses1_fin_group.report_id = r.id) AND (tnt_ses1_fin_group.parent_no = tnt_ses1_fin_firm.row_no))))
     JOIN esep.tnt_ses1_fin_postypes ON (((tnt_ses1_fin_postypes.report_id = r.id) AND (tnt_ses1_fin_postypes.parent_no = tnt_ses1_fin_group.row_no))))
     JOIN esep.tnt_ses1_fin_currency ON (((tnt_ses1_fin_currency.report_id = r.id) AND (tnt_ses1_fin_currency.parent_no = tnt_ses1_fin_postypes.row_no))))
     JOIN esep.tnt_ses1_fin_security ON (((tnt_ses1_fin_security.report_id = r.id) AND (tnt_ses1_fin_security.parent_no = tnt_ses1_fin_currency.row_no))))
  WHERE ((r.format = 'TNT_Ses1_FIN'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'::text) AND (NOT (EXISTS ( SELECT 1
           FROM esep.tnt_ses1_fin_security_settle
          WHERE ((tnt_ses1_fin_security_settle.report_id = r.id) AND (tnt_ses1_fin_security_settle.parent_no = tnt_ses1_fin_security.row_no))))))
UNION ALL
 SELECT 'TNT_Ses1_FIN'::text AS report,
    tnt_ses1_fin_document.tradedate,
    tnt_ses1_fin_document.session_no,
    tnt_ses1_fin_firm.firm,
    tnt_ses1_fin_firm.firm_name,
    tnt_ses1_fin_group.trade_account_id,
    tnt_ses1_fin_postypes.position_type,
    tnt_ses1_fin_currency.bank_account_id,
    tnt_ses1_fin_currency.currency_id,
    tnt_ses1_fin_currency.currency_name,
    tnt_ses1_fin_security.depository_account_id,
    tnt_ses1_fin_security.security_id,
    tnt_ses1_fin_security.security_name,
    tnt_ses1_fin_security.isin,
    tnt_ses1_fin_security_settle.debit_y0,
    tnt_ses1_fin_security_settle.credit_y0,
    tnt_ses1_fin_security_settle.netto_y0,
    r.day,
    r.id AS report_id
   FROM (((((((esep.archive_reports r
     JOIN esep.tnt_ses1_fin_document ON ((tnt_ses1_fin_document.report_id = r.id)))
     JOIN esep.tnt_ses1_fin_firm ON (((tnt_ses1_fin_firm.report_id = r.id) AND (tnt_ses1_fin_firm.parent_no = tnt_ses1_fin_document.row_no))))
     JOIN esep.tnt_ses1_fin_group ON (((tnt_ses1_fin_group.report_id = r.id) AND (tnt_ses1_fin_group.parent_no = tnt_ses1_fin_firm.row_no))))
     JOIN esep.tnt_ses1_fin_postypes ON (((tnt_ses1_fin_postypes.report_id = r.id) AND (tnt_ses1_fin_postypes.parent_no = tnt_ses1_fin_group.row_no))))
     JOIN esep.tnt_ses1_fin_currency ON (((tnt_ses1_fin_currency.report_id = r.id) AND (tnt_ses1_fin_currency.parent_no = tnt_ses1_fin_postypes.row_no))))
     JOIN esep.tnt_ses1_fin_security ON (((tnt_ses1_fin_security.report_id = r.id) AND (tnt_ses1_fin_security.parent_no = tnt_ses1_fin_currency.row_no))))
     JOIN esep.tnt_ses1_fin_security_settle ON (((tnt_ses1_fin_security_settle.report_id = r.id) AND (tnt_ses1_fin_security_settle.parent_no = tnt_ses1_fin_security.row_no))))
  WHERE ((r.format = 'TNT_Ses1_FIN'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'::text))
UNION ALL
 SELECT 'TNT_Ses1_FIN'::text AS report,
    tnt_ses1_fin_document.tradedate,
    tnt_ses1_fin_document.session_no,
    tnt_ses1_fin_firm.firm,
    tnt_ses1_fin_firm.firm_name,
    tnt_ses1_fin_group.trade_account_id,
    tnt_ses1_fin_postypes.position_type,
    tnt_ses1_fin_currency.bank_account_id,
    tnt_ses1_fin_currency.currency_id,
    tnt_ses1_fin_currency.currency_name,
    NULL::text AS depository_account_id,
    NULL::text AS security_id,
    NULL::text AS security_name,
    NULL::text AS isin,
    tnt_ses1_fin_currency_settle.debit_y0,
    tnt_ses1_fin_currency_settle.credit_y0,
    tnt_ses1_fin_currency_settle.netto_y0,
    r.day,
    r.id AS report_id
   FROM ((((((esep.archive_reports r
     JOIN esep.tnt_ses1_fin_document ON ((tnt_ses1_fin_document.report_id = r.id)))
     JOIN esep.tnt_ses1_fin_firm ON (((tnt_ses1_fin_firm.report_id = r.id) AND (tnt_ses1_fin_firm.parent_no = tnt_ses1_fin_document.row_no))))
     JOIN esep.tnt_ses1_fin_group ON (((tnt_ses1_fin_group.report_id = r.id) AND (tnt_ses1_fin_group.parent_no = tnt_ses1_fin_firm.row_no))))
     JOIN esep.tnt_ses1_fin_postypes ON (((tnt_ses1_fin_postypes.report_id = r.id) AND (tnt_ses1_fin_postypes.parent_no = tnt_ses1_fin_group.row_no))))
     JOIN esep.tnt_ses1_fin_currency ON (((tnt_ses1_fin_currency.report_id = r.id) AND (tnt_ses1_fin_currency.parent_no = tnt_ses1_fin_postypes.row_no))))
     JOIN esep.tnt_ses1_fin_currency_settle ON (((tnt_ses1_fin_currency_settle.report_id = r.id) AND (tnt_ses1_fin_currency_settle.parent_no = tnt_ses1_fin_currency.row_no))))
  WHERE ((r.format = 'TNT_Ses1_FIN'::text) AND (r.state = 'current'::text) AND (r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'::text));
COMMENT ON VIEW esep.tnt_ses1_fin IS 'Final net claims and obligations, session 1';
COMMENT ON COLUMN esep.tnt_ses1_fin.report IS 'The code of the format';
COMMENT ON COLUMN esep.tnt_ses1_fin.tradedate IS 'Report date';
COMMENT ON COLUMN esep.tnt_ses1_fin.session_no IS 'Clearing session';
COMMENT ON COLUMN esep.tnt_ses1_fin.firm IS 'Firm code';
COMMENT ON COLUMN esep.tnt_ses1_fin.firm_name IS 'Firm name';
COMMENT ON COLUMN esep.tnt_ses1_fin.trade_account_id IS 'Trading and clearing account';
COMMENT ON COLUMN esep.tnt_ses1_fin.position_type IS 'Position type';
COMMENT ON COLUMN esep.tnt_ses1_fin.bank_account_id IS 'Cash position code';
COMMENT ON COLUMN esep.tnt_ses1_fin.currency_id IS 'Currency';
COMMENT ON COLUMN esep.tnt_ses1_fin.currency_name IS 'Currency name';
COMMENT ON COLUMN esep.tnt_ses1_fin.depository_account_id IS 'Depository account';
COMMENT ON COLUMN esep.tnt_ses1_fin.security_id IS 'Security code';
COMMENT ON COLUMN esep.tnt_ses1_fin.security_name IS 'Security name';
COMMENT ON COLUMN esep.tnt_ses1_fin.isin IS 'ISIN';
COMMENT ON COLUMN esep.tnt_ses1_fin.debit_y0 IS 'Obligation';
COMMENT ON COLUMN esep.tnt_ses1_fin.credit_y0 IS 'Claim';
COMMENT ON COLUMN esep.tnt_ses1_fin.netto_y0 IS 'Net';
COMMENT ON COLUMN esep.tnt_ses1_fin.day IS 'The day of the report';
COMMENT ON COLUMN esep.tnt_ses1_fin.report_id IS 'The report, in archive_reports';
INSERT INTO esep.archive_bytes VALUES (1, 0, '\x1f8b08000000000000ffb3b1afc8cd51284b2d2acecccfb35532d433505248cd4bce4fc9cc4bb7552a2d49d3b550b2b7e3b2f1760c768d77f177b6e35250b0f10d7256080972747175710c71b55532323032d13530d335340931b0b43230002225903aa04a37cf205f051061abe4e81312e9a704e6c4fb39fa02f51d5a7d61c285dd179b2e765fd8ab7079c5c5868bd32e361edaad7061c2a5595003804604bb8684f8b842ec8b777476f60ff50b89f774b1550ad6061b690004864a0a4e8e7ede28d27049b0b4b38fab6390a79f7b3c3e753067839deeeb18e4eee9a700a19c1d7d7c801e3505596660a007f4a03ec4874007ea435c08f5b13ec8b7e050d207061330e4f4114107004ef8b4e06d010000');
INSERT INTO esep.archive_bytes VALUES (2, 0, '\x1f8b08000000000000ffc5543d6fdb3010ddf32b08ae812dd296fc11480964496905d99221d283bc6868dd2240eb004d5b746cb266c9d20c4eb6a040812e018aa083930ef90594fb877a22ad58b217a343eb41a60ea777f7de3b9e79f0e9ed1bf471f2eee4e8786a615a27184da62f8e5f1e4d5f5bf8c3fb57b50e3ed8df31039b79a91b39fb3b08993ce4299b9cd0f4d00f118f6dd7736dee59b8411a7a8db46a54e7d4d86b923d0268cc63cc8fc2348c001ee7df03c2a11f0f50feb0b0dde74988e54b1ada038079fc2e2ec43c3bcbcec503fafd2dfb9c5d66a78f73242e16b32500403c8ba3d150554f6dc78946d094ef5a98ed4a4402bfa29c2c398c184f861e4370f079de51fe6a61e70952a639a338f64227413d3b0c2ac04fb039302af264cd60cc4b11c5623113b7e2a7b85d5c65a7d9199c1f10fcdd2d6ec40f7107a1cb4a5d20c43ccefb1e72bd9ecfd384809c46b3d925756a0076ecb945b4a57709a9e7d286f0452453293548b7de31b0a604cea900a45674b98a9a5a2144295684d6b561951ecd02ed7f6803b57d9e803ad2be284e2ade48b71b4ddd68b53bf9c8a96ce9cd73d60b4a21658ef80a86ccb3f3c515463ef3430b0763c0b049df234cafb096426e78a32f2d2819430160cd96968a544cc96d291a5c59b0acf2d72c83b13ddc60598c20ccdd2f71bf624a1da9578b76b7604a15a912d175963595f20f580e46034a3a295c40b8138588cbad21aec517712366b03bae575403578d46bbbd05d50da6c63a5515d88ae97697cfd4e41e5383606af94acccfa656deb1b07fb5d502fe03c6241bfcb3050000');
INSERT INTO esep.archive_bytes VALUES (3, 0, '\x1f8b08000000000000ffc554316fd34014defb2b4eb75689cf89e32495ddcab15db09cd891ef32388b0708a812a41205c448bb76e94287b45b8584c45209550c6919fa0bcee10ff1ee2e6eec648918208373fef4fcbdf7bdefddb30e3ebd7d833e4ede9d1c1d4f6dacd7094693e98be39747d3d736fef0fe55ad830ff677acd0a17ee6c5eefe0e42168b584627277a76184488258ee77b0ef36ddc200da346cc9a6e30bdb5d7247b04d8a84f6910475914033d16df03c361900c9078d8d8e9b334c2f2258b9c01d03c7ee7177c9e9fe5e7fc01fdfe967fce2ff3d3c739e2178bd99200289e25f168a8b2678eebc623282af06c4c772523815f914ea61cc694a5439f2238044c54245e6dec3e51ca307794247ee4a6a8e7446185f8895610a3224ee60cc7ac8428158b19bfe53ff9ede22a3fcdcfe0fc80e0ef6e71c37ff03b802e2b794110f519ebfbc8f37b01cb5262e36eabd9ec92bade02eec4f79668c334ba84d4456b23f82296a135b3d30158c46aaac5420c906a459d2bd4d28a5694b0025aef0ead5469156cffa33b903b6029f4471a182769c51de977a369b4cc76470c9d8a96ee3ca7bdb004297bf857b0649e9f2fae300a6810d9381c038743fa3ea14645b56ce4863bc6d28492353a10ac19632aa4628ab0a5287065c132cb5fab0cc7ce70436531843079bff8fd4aa9eeca7e997a770ba5ba125512baaeb2a642fe81cac168a0934e0657106e45d1c4e5dee0d7fc0bbfe133d81ed72ba9a1a746a3ddde42ea86d2d6ba54056ca574bbcb67697293a941b034b114c5d9d2ca5b1636b0b65ac17f00481efea9b5050000');
INSERT INTO esep.archive_bytes VALUES (4, 0, '\x1f8b08000000000000ffc592314fe3301886777e85e5f5d4d669935e8b12509a18ce4a71aad81dc292010a42e28a74dc21c683b50b13038c0809e916a413baa162e11738e10ff1d969a081e5363224f62bfbf9beef7de3ae9f7e3f4427931fc70747530f5b4d82d164ba73b47b30ddf7f0af9f7b8d1e5e5f5b71235fd02c8c83b515845cc9652626c756b6c13892891fd2d097d4c36dd2b61ba4dbb06c6939ab1db24a8026a8102ce6198f018ff57d206cb0640be99787fda14c39369b8cfb5b8079faa32ed43c3fcf67ea113ddfe5bff3cbfcec698ed44571b50000623389c7a3b27ae607413c86a658e861f1c510093c55395372140b998ea840b0605277a4b71e0e5e91e658304e12ca83140d7c1ed5c0af580d46d5395333da964b4a394571a5eed53f755f5ce767f939ac1f117c1e8a1bf5573d807459ab0b03092ae590a2900e98cc5202763a9d4e9f342d07d8090d2bb56bf709696a6b39dc88cd51cb7248bfd97370ab34588f02c856d5e59beab62a2396b44a7aef8da8f5e856b4cff0066a3399823b26be38496bd998b4db1ddbe97eede95fae3c6db2f92606d1925486a36e2190793e2bae316282710f47dbc0f0c9901261d7a636467ec8c65e44b0148c058077b1744ba5168a8ea56af02d824595ff9cf20547484feab6030000');
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC', '', 1, 'mrc_document', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC', '/KASE_DOC/MRC/TRADEDATE', 2, 'mrc_document', 'tradedate', 'TIMESTAMP', 'Report date', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM', '', 1, 'mrc_firm', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM', '/KASE_DOC/MRC/FIRM/FIRM', 2, 'mrc_firm', 'firm', 'TEXT', 'Firm code', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM', '/KASE_DOC/MRC/FIRM/FIRM_NAME', 3, 'mrc_firm', 'firm_name', 'TEXT', 'Firm name', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE', '', 1, 'mrc_settle', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE', '/KASE_DOC/MRC/FIRM/SETTLE/TRADE_ACCOUNT_ID', 2, 'mrc_settle', 'trade_account_id', 'TEXT', 'Trading and clearing account', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE', '/KASE_DOC/MRC/FIRM/SETTLE/BANK_ACCOUNT_ID', 3, 'mrc_settle', 'bank_account_id', 'TEXT', 'Cash position code', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE', '/KASE_DOC/MRC/FIRM/SETTLE/CLEARING_BANK_ACCOUNT_ID', 4, 'mrc_settle', 'clearing_bank_account_id', 'TEXT', 'Main cash position code', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '', 1, 'mrc_margin', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN/MARGINCALL', 2, 'mrc_margin', 'margincall', 'NUMERIC', 'Margin call, KZT', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '', 'REPORT', 1, 'mrc', 'report', 'TEXT', 'The code of the format', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '', 'TRADEDATE', 2, 'mrc', 'tradedate', 'TIMESTAMP', 'Report date', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '', 'FIRM', 3, 'mrc', 'firm', 'TEXT', 'Firm code', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '', 'FIRM_NAME', 4, 'mrc', 'firm_name', 'TEXT', 'Firm name', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '', 'TRADE_ACCOUNT_ID', 5, 'mrc', 'trade_account_id', 'TEXT', 'Trading and clearing account', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '', 'BANK_ACCOUNT_ID', 6, 'mrc', 'bank_account_id', 'TEXT', 'Cash position code', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '', 'CLEARING_BANK_ACCOUNT_ID', 7, 'mrc', 'clearing_bank_account_id', 'TEXT', 'Main cash position code', true);
INSERT INTO esep.archive_columns VALUES ('MRC', '', 'MARGINCALL', 8, 'mrc', 'margincall', 'NUMERIC', 'Margin call, KZT', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '', '#day', 9, 'mrc', 'day', 'DATE', 'The day of the report', false);
INSERT INTO esep.archive_columns VALUES ('MRC', '', '#id', 10, 'mrc', 'report_id', 'BIGINT', 'The report, in archive_reports', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN', '', 1, 'tnt_ses1_fin_document', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/TRADEDATE', 2, 'tnt_ses1_fin_document', 'tradedate', 'TIMESTAMP', 'Report date', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/SESSION_NO', 3, 'tnt_ses1_fin_document', 'session_no', 'NUMERIC', 'Clearing session', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM', '', 1, 'tnt_ses1_fin_firm', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM', '/KASE_DOC/TNT_Ses1_FIN/FIRM/FIRM', 2, 'tnt_ses1_fin_firm', 'firm', 'TEXT', 'Firm code', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM', '/KASE_DOC/TNT_Ses1_FIN/FIRM/FIRM_NAME', 3, 'tnt_ses1_fin_firm', 'firm_name', 'TEXT', 'Firm name', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP', '', 1, 'tnt_ses1_fin_group', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/TRADE_ACCOUNT_ID', 2, 'tnt_ses1_fin_group', 'trade_account_id', 'TEXT', 'Trading and clearing account', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES', '', 1, 'tnt_ses1_fin_postypes', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/POSITION_TYPE', 2, 'tnt_ses1_fin_postypes', 'position_type', 'TEXT', 'Position type', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY', '', 1, 'tnt_ses1_fin_currency', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/BANK_ACCOUNT_ID', 2, 'tnt_ses1_fin_currency', 'bank_account_id', 'TEXT', 'Cash position code', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/CURRENCY_ID', 3, 'tnt_ses1_fin_currency', 'currency_id', 'TEXT', 'Currency', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/CURRENCY_NAME', 4, 'tnt_ses1_fin_currency', 'currency_name', 'TEXT', 'Currency name', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE', '', 1, 'tnt_ses1_fin_currency_settle', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/DEBIT_Y0', 2, 'tnt_ses1_fin_currency_settle', 'debit_y0', 'NUMERIC', 'Obligation', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/CREDIT_Y0', 3, 'tnt_ses1_fin_currency_settle', 'credit_y0', 'NUMERIC', 'Claim', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/NETTO_Y0', 4, 'tnt_ses1_fin_currency_settle', 'netto_y0', 'NUMERIC', 'Net', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '', 1, 'tnt_ses1_fin_security', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/DEPOSITORY_ACCOUNT_ID', 2, 'tnt_ses1_fin_security', 'depository_account_id', 'TEXT', 'Depository account', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SECURITY_ID', 3, 'tnt_ses1_fin_security', 'security_id', 'TEXT', 'Security code', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SECURITY_NAME', 4, 'tnt_ses1_fin_security', 'security_name', 'TEXT', 'Security name', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/ISIN', 5, 'tnt_ses1_fin_security', 'isin', 'TEXT', 'ISIN', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '', 1, 'tnt_ses1_fin_security_settle', 'row_no', 'BIGINT', 'The number of this block in its file', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/DEBIT_Y0', 2, 'tnt_ses1_fin_security_settle', 'debit_y0', 'NUMERIC', 'Obligation', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/CREDIT_Y0', 3, 'tnt_ses1_fin_security_settle', 'credit_y0', 'NUMERIC', 'Claim', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/NETTO_Y0', 4, 'tnt_ses1_fin_security_settle', 'netto_y0', 'NUMERIC', 'Net', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'REPORT', 1, 'tnt_ses1_fin', 'report', 'TEXT', 'The code of the format', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'TRADEDATE', 2, 'tnt_ses1_fin', 'tradedate', 'TIMESTAMP', 'Report date', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'SESSION_NO', 3, 'tnt_ses1_fin', 'session_no', 'NUMERIC', 'Clearing session', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'FIRM', 4, 'tnt_ses1_fin', 'firm', 'TEXT', 'Firm code', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'FIRM_NAME', 5, 'tnt_ses1_fin', 'firm_name', 'TEXT', 'Firm name', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'TRADE_ACCOUNT_ID', 6, 'tnt_ses1_fin', 'trade_account_id', 'TEXT', 'Trading and clearing account', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'POSITION_TYPE', 7, 'tnt_ses1_fin', 'position_type', 'TEXT', 'Position type', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'BANK_ACCOUNT_ID', 8, 'tnt_ses1_fin', 'bank_account_id', 'TEXT', 'Cash position code', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'CURRENCY_ID', 9, 'tnt_ses1_fin', 'currency_id', 'TEXT', 'Currency', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'CURRENCY_NAME', 10, 'tnt_ses1_fin', 'currency_name', 'TEXT', 'Currency name', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'DEPOSITORY_ACCOUNT_ID', 11, 'tnt_ses1_fin', 'depository_account_id', 'TEXT', 'Depository account', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'SECURITY_ID', 12, 'tnt_ses1_fin', 'security_id', 'TEXT', 'Security code', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'SECURITY_NAME', 13, 'tnt_ses1_fin', 'security_name', 'TEXT', 'Security name', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'ISIN', 14, 'tnt_ses1_fin', 'isin', 'TEXT', 'ISIN', true);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'DEBIT_Y0', 15, 'tnt_ses1_fin', 'debit_y0', 'NUMERIC', 'Obligation', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'CREDIT_Y0', 16, 'tnt_ses1_fin', 'credit_y0', 'NUMERIC', 'Claim', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', 'NETTO_Y0', 17, 'tnt_ses1_fin', 'netto_y0', 'NUMERIC', 'Net', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', '#day', 18, 'tnt_ses1_fin', 'day', 'DATE', 'The day of the report', false);
INSERT INTO esep.archive_columns VALUES ('TNT_Ses1_FIN', '', '#id', 19, 'tnt_ses1_fin', 'report_id', 'BIGINT', 'The report, in archive_reports', false);
INSERT INTO esep.archive_covers VALUES (1, 'ALTYN', 'ALTYN0000001', '');
INSERT INTO esep.archive_covers VALUES (2, 'ALTYN', 'S+ALTYN00001', '1');
INSERT INTO esep.archive_covers VALUES (3, 'ALTYN', 'S+ALTYN00001', '1');
INSERT INTO esep.archive_covers VALUES (5, 'BEREK', 'BEREK0000001', '');
INSERT INTO esep.archive_reports VALUES (1, 'mrc.xml', 'MRC', '2024-06-14', false, 'current', NULL, false, false, 1, '2024-06-14', '2026-12-21T10:50:00.641832704Z', 365, '6989abb167997969110bbb30b237d8bceda98c6062c504b0a057f25a8edc0a40', 'f5a9f3816ec9765836c430befd64b18a0fedf7da338619857a79e060588000bb', 'd662703b5c61291b91eeac3834188647964ae57db5e90672a716178ea46243b2', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', 0, 0);
INSERT INTO esep.archive_reports VALUES (2, 'first.xml', 'TNT_Ses1_FIN', '2024-06-14', false, 'replaced', 3, false, false, 2, '2024-06-14', '2026-12-21T10:50:00.673928512Z', 1459, 'cfd6d256c557f24f059b3b91e7a73d5128d7cbe9229b7819b71578ff35e5ffbe', '61394956f2fff73a44337933b3d56e9b50040dddc6ab90beb856b11a0674c9e0', '7be3ac7908064c76bf2d2cef625b71735bddb5e4ae9fe17fd8198b86d03aaaf6', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', 0, 0);
INSERT INTO esep.archive_reports VALUES (3, 'second.xml', 'TNT_Ses1_FIN', '2024-06-14', false, 'current', NULL, false, false, 3, '2024-06-14', '2026-12-21T10:50:00.695006290Z', 1461, '6da62fc0014536d3cae0951cd12de3a896a945bb7c1c8f2008977abd0199c186', '0f1d6fc98af4e628a02145fe85c41530a1eef8acf0187f5e1ad5968853029387', '7be3ac7908064c76bf2d2cef625b71735bddb5e4ae9fe17fd8198b86d03aaaf6', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', 0, 0);
INSERT INTO esep.archive_reports VALUES (4, 'fin.xml', 'TNT_Ses1_FIN', '2024-06-14', false, 'refused', NULL, false, false, 4, '2024-06-14', '2026-12-21T10:50:00.710694505Z', 950, '432d3dbfadc951b051fd765fae9aee6ffafaeacb1b641a9caf913549f178790e', '', '', '', 0, 0);
INSERT INTO esep.archive_reports VALUES (5, 'berek-mrc.xml', 'MRC', '2024-06-14', false, 'removed', NULL, false, false, 5, '2024-06-14', '2026-12-21T10:50:00.726060918Z', 358, '47515dd1b9220f1ce4d4603d5e223d43d3d2bb1ef704abad8c2bd22bff6f7ace', '3605b76b736f188a7ddf1a4729b82415b752f85f06664748fc8157601a8e2c59', 'd662703b5c61291b91eeac3834188647964ae57db5e90672a716178ea46243b2', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', 0, 0);
INSERT INTO esep.archive_schemas VALUES ('MRC', 0, 'd662703b5c61291b91eeac3834188647964ae57db5e90672a716178ea46243b2', '');
INSERT INTO esep.archive_schemas VALUES ('TNT_Ses1_FIN', 0, '7be3ac7908064c76bf2d2cef625b71735bddb5e4ae9fe17fd8198b86d03aaaf6', '');
INSERT INTO esep.archive_version VALUES (1);
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC', '', '');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC', '/KASE_DOC/MRC/TRADEDATE', 'TRADEDATE');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM', '', '');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM', '/KASE_DOC/MRC/FIRM/FIRM', 'FIRM');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM', '/KASE_DOC/MRC/FIRM/FIRM_NAME', 'FIRM_NAME');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM/SETTLE', '', '');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM/SETTLE', '/KASE_DOC/MRC/FIRM/SETTLE/TRADE_ACCOUNT_ID', 'TRADE_ACCOUNT_ID');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM/SETTLE', '/KASE_DOC/MRC/FIRM/SETTLE/BANK_ACCOUNT_ID', 'BANK_ACCOUNT_ID');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM/SETTLE', '/KASE_DOC/MRC/FIRM/SETTLE/CLEARING_BANK_ACCOUNT_ID', 'CLEARING_BANK_ACCOUNT_ID');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '', '');
INSERT INTO esep.archive_view_sources VALUES ('MRC', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN', '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN/MARGINCALL', 'MARGINCALL');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN', '', '');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/TRADEDATE', 'TRADEDATE');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/SESSION_NO', 'SESSION_NO');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM', '', '');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM', '/KASE_DOC/TNT_Ses1_FIN/FIRM/FIRM', 'FIRM');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM', '/KASE_DOC/TNT_Ses1_FIN/FIRM/FIRM_NAME', 'FIRM_NAME');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP', '', '');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/TRADE_ACCOUNT_ID', 'TRADE_ACCOUNT_ID');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES', '', '');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/POSITION_TYPE', 'POSITION_TYPE');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY', '', '');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/BANK_ACCOUNT_ID', 'BANK_ACCOUNT_ID');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/CURRENCY_ID', 'CURRENCY_ID');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/CURRENCY_NAME', 'CURRENCY_NAME');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '', '');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/DEPOSITORY_ACCOUNT_ID', 'DEPOSITORY_ACCOUNT_ID');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SECURITY_ID', 'SECURITY_ID');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SECURITY_NAME', 'SECURITY_NAME');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/ISIN', 'ISIN');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '', '');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/DEBIT_Y0', 'DEBIT_Y0');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/CREDIT_Y0', 'CREDIT_Y0');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/NETTO_Y0', 'NETTO_Y0');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE', '', '');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/DEBIT_Y0', 'DEBIT_Y0');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/CREDIT_Y0', 'CREDIT_Y0');
INSERT INTO esep.archive_view_sources VALUES ('TNT_Ses1_FIN', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE', '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/NETTO_Y0', 'NETTO_Y0');
INSERT INTO esep.mrc_document VALUES (1, 1, NULL, '2024-06-14 09:00:00');
INSERT INTO esep.mrc_firm VALUES (1, 1, 1, 'ALTYN', '«Алтын Өріс» АҚ');
INSERT INTO esep.mrc_margin VALUES (1, 1, 1, 25000000.00);
INSERT INTO esep.mrc_settle VALUES (1, 1, 1, 'S+ALTYN00001', 'ALTYN0000001', 'ALTYN0000000');
INSERT INTO esep.tnt_ses1_fin_currency VALUES (2, 1, 1, 'ALTYN0000001', 'KZT', 'Қазақстан теңгесі');
INSERT INTO esep.tnt_ses1_fin_currency VALUES (2, 2, 2, 'ALTYN0000001', 'KZT', 'Қазақстан теңгесі');
INSERT INTO esep.tnt_ses1_fin_currency VALUES (3, 1, 1, 'ALTYN0000001', 'KZT', 'Қазақстан теңгесі');
INSERT INTO esep.tnt_ses1_fin_currency VALUES (3, 2, 2, 'ALTYN0000001', 'KZT', 'Қазақстан теңгесі');
INSERT INTO esep.tnt_ses1_fin_currency_settle VALUES (2, 1, 1, 253390.15, 264900.00, 11509.85);
INSERT INTO esep.tnt_ses1_fin_currency_settle VALUES (3, 1, 1, 953390.15, 264900.00, -688490.15);
INSERT INTO esep.tnt_ses1_fin_document VALUES (2, 1, NULL, '2024-06-14 15:30:00', 1);
INSERT INTO esep.tnt_ses1_fin_document VALUES (3, 1, NULL, '2024-06-14 15:30:00', 1);
INSERT INTO esep.tnt_ses1_fin_firm VALUES (2, 1, 1, 'ALTYN', '«Алтын Өріс» АҚ');
INSERT INTO esep.tnt_ses1_fin_firm VALUES (3, 1, 1, 'ALTYN', '«Алтын Өріс» АҚ');
INSERT INTO esep.tnt_ses1_fin_group VALUES (2, 1, 1, 'S+ALTYN00001');
INSERT INTO esep.tnt_ses1_fin_group VALUES (3, 1, 1, 'S+ALTYN00001');
INSERT INTO esep.tnt_ses1_fin_postypes VALUES (2, 1, 1, 'C');
INSERT INTO esep.tnt_ses1_fin_postypes VALUES (2, 2, 1, 'S');
INSERT INTO esep.tnt_ses1_fin_postypes VALUES (3, 1, 1, 'C');
INSERT INTO esep.tnt_ses1_fin_postypes VALUES (3, 2, 1, 'S');
INSERT INTO esep.tnt_ses1_fin_security VALUES (2, 1, 2, '000012345678', 'HSBK', 'Халық', 'KZ000A0LE0S4');
INSERT INTO esep.tnt_ses1_fin_security VALUES (2, 2, 2, '000012345678', 'KZAP', 'Қазатом', 'KZ1C00001619');
INSERT INTO esep.tnt_ses1_fin_security VALUES (2, 3, 2, '000012345678', 'MUM108_0015', 'МЕУКАМ', 'KZKD00001277');
INSERT INTO esep.tnt_ses1_fin_security VALUES (3, 1, 2, '000012345678', 'HSBK', 'Халық', 'KZ000A0LE0S4');
INSERT INTO esep.tnt_ses1_fin_security VALUES (3, 2, 2, '000012345678', 'KZAP', 'Қазатом', 'KZ1C00001619');
INSERT INTO esep.tnt_ses1_fin_security VALUES (3, 3, 2, '000012345678', 'MUM108_0015', 'МЕУКАМ', 'KZKD00001277');
INSERT INTO esep.tnt_ses1_fin_security_settle VALUES (2, 1, 1, 400.00, 1000.00, 600.00);
INSERT INTO esep.tnt_ses1_fin_security_settle VALUES (2, 2, 2, 10.00, 0.00, -10.00);
INSERT INTO esep.tnt_ses1_fin_security_settle VALUES (2, 3, 3, 0.00, 50.00, 50.00);
INSERT INTO esep.tnt_ses1_fin_security_settle VALUES (3, 1, 1, 400.00, 1000.00, 600.00);
INSERT INTO esep.tnt_ses1_fin_security_settle VALUES (3, 2, 2, 10.00, 0.00, -10.00);
INSERT INTO esep.tnt_ses1_fin_security_settle VALUES (3, 3, 3, 0.00, 50.00, 50.00);
ALTER TABLE ONLY esep.archive_bytes
    ADD CONSTRAINT archive_bytes_pkey PRIMARY KEY (report_id, part);
ALTER TABLE ONLY esep.archive_columns
    ADD CONSTRAINT archive_columns_pkey PRIMARY KEY (format, record, field);
ALTER TABLE ONLY esep.archive_covers
    ADD CONSTRAINT archive_covers_pkey PRIMARY KEY (report_id, firm, account, session);
ALTER TABLE ONLY esep.archive_reports
    ADD CONSTRAINT archive_reports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY esep.archive_schemas
    ADD CONSTRAINT archive_schemas_pkey PRIMARY KEY (format, "position");
ALTER TABLE ONLY esep.archive_version
    ADD CONSTRAINT archive_version_pkey PRIMARY KEY (version);
ALTER TABLE ONLY esep.archive_view_sources
    ADD CONSTRAINT archive_view_sources_pkey PRIMARY KEY (format, main_table, record, field);
ALTER TABLE ONLY esep.mrc_document
    ADD CONSTRAINT mrc_document_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.mrc_firm
    ADD CONSTRAINT mrc_firm_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.mrc_margin
    ADD CONSTRAINT mrc_margin_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.mrc_settle
    ADD CONSTRAINT mrc_settle_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.tnt_ses1_fin_currency
    ADD CONSTRAINT tnt_ses1_fin_currency_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.tnt_ses1_fin_currency_settle
    ADD CONSTRAINT tnt_ses1_fin_currency_settle_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.tnt_ses1_fin_document
    ADD CONSTRAINT tnt_ses1_fin_document_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.tnt_ses1_fin_firm
    ADD CONSTRAINT tnt_ses1_fin_firm_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.tnt_ses1_fin_group
    ADD CONSTRAINT tnt_ses1_fin_group_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.tnt_ses1_fin_postypes
    ADD CONSTRAINT tnt_ses1_fin_postypes_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.tnt_ses1_fin_security
    ADD CONSTRAINT tnt_ses1_fin_security_pkey PRIMARY KEY (report_id, row_no);
ALTER TABLE ONLY esep.tnt_ses1_fin_security_settle
    ADD CONSTRAINT tnt_ses1_fin_security_settle_pkey PRIMARY KEY (report_id, row_no);
CREATE INDEX archive_by_arrival ON esep.archive_reports USING btree (arrival);
CREATE INDEX archive_by_bytes ON esep.archive_reports USING btree (bytes_digest);
CREATE INDEX archive_by_correction ON esep.archive_reports USING btree (replaced_by) WHERE (replaced_by IS NOT NULL);
CREATE INDEX archive_by_day ON esep.archive_reports USING btree (day);
CREATE INDEX archive_by_loading ON esep.archive_reports USING btree (loaded_on);
CREATE INDEX archive_by_schema ON esep.archive_reports USING btree (format, schema_digest);
CREATE INDEX archive_by_values ON esep.archive_reports USING btree (values_digest);
CREATE INDEX mrc_firm_by_parent ON esep.mrc_firm USING btree (report_id, parent_no);
CREATE INDEX mrc_margin_by_parent ON esep.mrc_margin USING btree (report_id, parent_no);
CREATE INDEX mrc_settle_by_parent ON esep.mrc_settle USING btree (report_id, parent_no);
CREATE INDEX tnt_ses1_fin_currency_by_parent ON esep.tnt_ses1_fin_currency USING btree (report_id, parent_no);
CREATE INDEX tnt_ses1_fin_currency_settle_by_parent ON esep.tnt_ses1_fin_currency_settle USING btree (report_id, parent_no);
CREATE INDEX tnt_ses1_fin_firm_by_parent ON esep.tnt_ses1_fin_firm USING btree (report_id, parent_no);
CREATE INDEX tnt_ses1_fin_group_by_parent ON esep.tnt_ses1_fin_group USING btree (report_id, parent_no);
CREATE INDEX tnt_ses1_fin_postypes_by_parent ON esep.tnt_ses1_fin_postypes USING btree (report_id, parent_no);
CREATE INDEX tnt_ses1_fin_security_by_parent ON esep.tnt_ses1_fin_security USING btree (report_id, parent_no);
CREATE INDEX tnt_ses1_fin_security_settle_by_parent ON esep.tnt_ses1_fin_security_settle USING btree (report_id, parent_no);
ALTER TABLE ONLY esep.archive_bytes
    ADD CONSTRAINT archive_bytes_report_id_fkey FOREIGN KEY (report_id) REFERENCES esep.archive_reports(id);
ALTER TABLE ONLY esep.archive_covers
    ADD CONSTRAINT archive_covers_report_id_fkey FOREIGN KEY (report_id) REFERENCES esep.archive_reports(id);
