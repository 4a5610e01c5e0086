PRAGMA application_id = 1165190465;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE archive_bytes (
  report_id BIGINT NOT NULL REFERENCES archive_reports,
  part BIGINT NOT NULL,
  gzip BLOB NOT NULL,
  PRIMARY KEY (report_id, part));
INSERT INTO "archive_bytes" VALUES(1,0,X'1F8B08000000000000FFB3B1AFC8CD51284B2D2ACECCCFB35532D433505248CD4BCE4FC9CC4BB7552A2D49D3B550B2B7E3B2F1760C768D77F177B6E35250B0F10D7256080972747175710C71B55532323032D13530D335340931B0B43230002225903AA04A37CF205F051061ABE4E81312E9A704E6C4FB39FA02F51D5A7D61C285DD179B2E765FD8AB7079C5C5868BD32E361EDAAD7061C2A5595003804604BB8684F8B842EC8B777476F60FF50B89F774B1550AD6061B690004864A0A4E8E7EDE28D27049B0B4B38FAB6390A79F7B3C3E753067839DEEEB18E4EEE9A700A19C1D7D7C801E3505596660A007F4A03EC4874007EA435C08F5B13EC8B7E050D207061330E4F4114107004EF8B4E06D010000');
INSERT INTO "archive_bytes" VALUES(2,0,X'1F8B08000000000000FFC5543D6FDB3010DDF32B08AE812DD296FC11480964496905D99221D283BC6868DD2240EB004D5B746CB266C9D20C4EB6A040812E018AA083930EF90594FB877A22AD58B217A343EB41A60EA777F7DE3B9E79F0E9ED1BF471F2EEE4E8786A615A27184DA62F8E5F1E4D5F5BF8C3FB57B50E3ED8DF31039B79A91B39FB3B08993CE4299B9CD0F4D00F118F6DD7736DEE59B8411A7A8DB46A54E7D4D86B923D0268CC63CC8FC2348C001EE7DF03C2A11F0F50FEB0B0DDE74988E54B1ADA038079FC2E2EC43C3BCBCEC503FAFD2DFB9C5D66A78F73242E16B32500403C8BA3D150554F6DC78946D094EF5A98ED4A4402BFA29C2C398C184F861E4370F079DE51FE6A61E70952A639A338F64227413D3B0C2AC04FB039302AF264CD60CC4B11C5623113B7E2A7B85D5C65A7D9199C1F10FCDD2D6EC40F7107A1CB4A5D20C43CCEFB1E72BD9ECFD384809C46B3D925756A0076ECB945B4A57709A9E7D286F0452453293548B7DE31B0A604CEA900A45674B98A9A5A2144295684D6B561951ECD02ED7F6803B57D9E803AD2BE284E2ADE48B71B4DDD68B53BF9C8A96CE9CD73D60B4A21658EF80A86CCB3F3C515463EF3430B0763C0B049DF234CAFB096426E78A32F2D2819430160CD96968A544CC96D291A5C59B0ACF2D72C83B13DDC60598C20CCDD2F71BF624A1DA9578B76B7604A15A912D175963595F20F580E46034A3A295C40B8138588CBAD21AEC517712366B03BAE575403578D46BBBD05D50DA6C63A5515D88AE97697CFD4E41E5383606AF94ACCCFA656DEB1B07FB5D502FE03C6241BFCB3050000');
INSERT INTO "archive_bytes" VALUES(3,0,X'1F8B08000000000000FFC554316FD34014DEFB2B4EB75689CF89E32495DDCAB15DB09CD891EF32388B0708A812A41205C448BB76E94287B45B8584C45209550C6919FA0BCEE10FF1EE2E6EEC648918208373FEF4FCBDF7BDEFDDB30E3EBD7D833E4EDE9D1C1D4F6DACD7094693E98BE39747D3D736FEF0FE55AD830FF677ACD0A17EE6C5EEFE0E42168B584627277A76184488258EE77B0EF36DDC200DA346CC9A6E30BDB5D7247B04D8A84F6910475914033D16DF03C361900C9078D8D8E9B334C2F2258B9C01D03C7EE7177C9E9FE5E7FC01FDFE967FCE2FF3D3C739E2178BD99200289E25F168A8B2678EEBC623282AF06C4C772523815F914EA61CC694A5439F2238044C54245E6DEC3E51CA307794247EE4A6A8E7446185F8895610A3224EE60CC7AC8428158B19BFE53FF9EDE22A3FCDCFE0FC80E0EF6E71C37FF03B802E2B794110F519EBFBC8F37B01CB5262E36EABD9EC92BADE02EEC4F79668C334BA84D4456B23F82296A135B3D30158C46AAAC5420C906A459D2BD4D28A5694B0025AEF0EAD5469156CFFA33B903B6029F4471A182769C51DE977A369B4CC76470C9D8A96EE3CA7BDB004297BF857B0649E9F2FAE300A6810D9381C038743FA3EA14645B56CE4863BC6D28492353A10AC19632AA4628AB0A5287065C132CB5FAB0CC7CE70436531843079BFF8FD4AA9EECA7E997A770BA5BA125512BAAEB2A642FE81CAC168A0934E0657106E45D1C4E5DEE0D7FC0BBFE133D81ED72BA9A1A746A3DDDE42EA86D2D6BA54056CA574BBCB67697293A941B034B114C5D9D2CA5B1636B0B65AC17F00481EFEA9B5050000');
INSERT INTO "archive_bytes" VALUES(4,0,X'1F8B08000000000000FFC592314FE3301886777E85E5F5D4D669935E8B12509A18CE4A71AAD81DC292010A42E28A74DC21C683B50B13038C0809E916A413BAA162E11738E10FF1D969A081E5363224F62BFBF9BEEF7DE3AE9F7E3F4427931FC70747530F5B4D82D164BA73B47B30DDF7F0AF9F7B8D1E5E5F5B71235FD02C8C83B515845CC9652626C756B6C13892891FD2D097D4C36DD2B61BA4DBB06C6939AB1DB24A8026A8102CE6198F018FF57D206CB0640BE99787FDA14C39369B8CFB5B8079FAA32ED43C3FCF67EA113DDFE5BFF3CBFCEC698ED44571B50000623389C7A3B27AE607413C86A658E861F1C510093C55395372140B998EA840B0605277A4B71E0E5E91E658304E12CA83140D7C1ED5C0AF580D46D5395333DA964B4A394571A5EED53F755F5CE767F939AC1F117C1E8A1BF5573D807459AB0B03092AE590A2900E98CC5202763A9D4E9F342D07D8090D2BB56BF709696A6B39DC88CD51CB7248BFD97370AB34588F02C856D5E59BEAB62A2396B44A7AEF8DA8F5E856B4CFF0066A3399823B26BE38496BD998B4DB1DDBE97EEDE95FAE3C6DB2F92606D1925486A36E2190793E2BAE316282710F47DBC0F0C9901261D7A636467EC8C65E44B0148C058077B1744BA5168A8EA56AF02D824595FF9CF20547484FEAB6030000');
CREATE TABLE archive_columns (
  format TEXT NOT NULL,
  record TEXT NOT NULL,
  field TEXT NOT NULL,
  position BIGINT NOT NULL,
  table_name TEXT NOT NULL,
  column_name TEXT NOT NULL,
  type TEXT NOT NULL,
  title TEXT NOT NULL,
  searched BOOLEAN NOT NULL,
  PRIMARY KEY (format, record, field));
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC','',1,'mrc_document','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC','/KASE_DOC/MRC/TRADEDATE',2,'mrc_document','tradedate','TIMESTAMP','Report date',0);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM','',1,'mrc_firm','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM','/KASE_DOC/MRC/FIRM/FIRM',2,'mrc_firm','firm','TEXT','Firm code',1);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM','/KASE_DOC/MRC/FIRM/FIRM_NAME',3,'mrc_firm','firm_name','TEXT','Firm name',1);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE','',1,'mrc_settle','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE','/KASE_DOC/MRC/FIRM/SETTLE/TRADE_ACCOUNT_ID',2,'mrc_settle','trade_account_id','TEXT','Trading and clearing account',1);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE','/KASE_DOC/MRC/FIRM/SETTLE/BANK_ACCOUNT_ID',3,'mrc_settle','bank_account_id','TEXT','Cash position code',1);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE','/KASE_DOC/MRC/FIRM/SETTLE/CLEARING_BANK_ACCOUNT_ID',4,'mrc_settle','clearing_bank_account_id','TEXT','Main cash position code',1);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','',1,'mrc_margin','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN/MARGINCALL',2,'mrc_margin','margincall','NUMERIC','Margin call, KZT',0);
INSERT INTO "archive_columns" VALUES('MRC','','REPORT',1,'mrc','report','TEXT','The code of the format',0);
INSERT INTO "archive_columns" VALUES('MRC','','TRADEDATE',2,'mrc','tradedate','TIMESTAMP','Report date',0);
INSERT INTO "archive_columns" VALUES('MRC','','FIRM',3,'mrc','firm','TEXT','Firm code',1);
INSERT INTO "archive_columns" VALUES('MRC','','FIRM_NAME',4,'mrc','firm_name','TEXT','Firm name',1);
INSERT INTO "archive_columns" VALUES('MRC','','TRADE_ACCOUNT_ID',5,'mrc','trade_account_id','TEXT','Trading and clearing account',1);
INSERT INTO "archive_columns" VALUES('MRC','','BANK_ACCOUNT_ID',6,'mrc','bank_account_id','TEXT','Cash position code',1);
INSERT INTO "archive_columns" VALUES('MRC','','CLEARING_BANK_ACCOUNT_ID',7,'mrc','clearing_bank_account_id','TEXT','Main cash position code',1);
INSERT INTO "archive_columns" VALUES('MRC','','MARGINCALL',8,'mrc','margincall','NUMERIC','Margin call, KZT',0);
INSERT INTO "archive_columns" VALUES('MRC','','#day',9,'mrc','day','DATE','The day of the report',0);
INSERT INTO "archive_columns" VALUES('MRC','','#id',10,'mrc','report_id','BIGINT','The report, in archive_reports',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN','',1,'tnt_ses1_fin_document','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/TRADEDATE',2,'tnt_ses1_fin_document','tradedate','TIMESTAMP','Report date',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/SESSION_NO',3,'tnt_ses1_fin_document','session_no','NUMERIC','Clearing session',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM','',1,'tnt_ses1_fin_firm','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM','/KASE_DOC/TNT_Ses1_FIN/FIRM/FIRM',2,'tnt_ses1_fin_firm','firm','TEXT','Firm code',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM','/KASE_DOC/TNT_Ses1_FIN/FIRM/FIRM_NAME',3,'tnt_ses1_fin_firm','firm_name','TEXT','Firm name',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP','',1,'tnt_ses1_fin_group','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/TRADE_ACCOUNT_ID',2,'tnt_ses1_fin_group','trade_account_id','TEXT','Trading and clearing account',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES','',1,'tnt_ses1_fin_postypes','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/POSITION_TYPE',2,'tnt_ses1_fin_postypes','position_type','TEXT','Position type',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY','',1,'tnt_ses1_fin_currency','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/BANK_ACCOUNT_ID',2,'tnt_ses1_fin_currency','bank_account_id','TEXT','Cash position code',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/CURRENCY_ID',3,'tnt_ses1_fin_currency','currency_id','TEXT','Currency',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/CURRENCY_NAME',4,'tnt_ses1_fin_currency','currency_name','TEXT','Currency name',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE','',1,'tnt_ses1_fin_currency_settle','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/DEBIT_Y0',2,'tnt_ses1_fin_currency_settle','debit_y0','NUMERIC','Obligation',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/CREDIT_Y0',3,'tnt_ses1_fin_currency_settle','credit_y0','NUMERIC','Claim',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/NETTO_Y0',4,'tnt_ses1_fin_currency_settle','netto_y0','NUMERIC','Net',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','',1,'tnt_ses1_fin_security','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/DEPOSITORY_ACCOUNT_ID',2,'tnt_ses1_fin_security','depository_account_id','TEXT','Depository account',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SECURITY_ID',3,'tnt_ses1_fin_security','security_id','TEXT','Security code',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SECURITY_NAME',4,'tnt_ses1_fin_security','security_name','TEXT','Security name',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/ISIN',5,'tnt_ses1_fin_security','isin','TEXT','ISIN',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','',1,'tnt_ses1_fin_security_settle','row_no','BIGINT','The number of this block in its file',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/DEBIT_Y0',2,'tnt_ses1_fin_security_settle','debit_y0','NUMERIC','Obligation',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/CREDIT_Y0',3,'tnt_ses1_fin_security_settle','credit_y0','NUMERIC','Claim',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/NETTO_Y0',4,'tnt_ses1_fin_security_settle','netto_y0','NUMERIC','Net',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','REPORT',1,'tnt_ses1_fin','report','TEXT','The code of the format',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','TRADEDATE',2,'tnt_ses1_fin','tradedate','TIMESTAMP','Report date',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','SESSION_NO',3,'tnt_ses1_fin','session_no','NUMERIC','Clearing session',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','FIRM',4,'tnt_ses1_fin','firm','TEXT','Firm code',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','FIRM_NAME',5,'tnt_ses1_fin','firm_name','TEXT','Firm name',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','TRADE_ACCOUNT_ID',6,'tnt_ses1_fin','trade_account_id','TEXT','Trading and clearing account',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','POSITION_TYPE',7,'tnt_ses1_fin','position_type','TEXT','Position type',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','BANK_ACCOUNT_ID',8,'tnt_ses1_fin','bank_account_id','TEXT','Cash position code',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','CURRENCY_ID',9,'tnt_ses1_fin','currency_id','TEXT','Currency',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','CURRENCY_NAME',10,'tnt_ses1_fin','currency_name','TEXT','Currency name',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','DEPOSITORY_ACCOUNT_ID',11,'tnt_ses1_fin','depository_account_id','TEXT','Depository account',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','SECURITY_ID',12,'tnt_ses1_fin','security_id','TEXT','Security code',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','SECURITY_NAME',13,'tnt_ses1_fin','security_name','TEXT','Security name',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','ISIN',14,'tnt_ses1_fin','isin','TEXT','ISIN',1);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','DEBIT_Y0',15,'tnt_ses1_fin','debit_y0','NUMERIC','Obligation',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','CREDIT_Y0',16,'tnt_ses1_fin','credit_y0','NUMERIC','Claim',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','NETTO_Y0',17,'tnt_ses1_fin','netto_y0','NUMERIC','Net',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','#day',18,'tnt_ses1_fin','day','DATE','The day of the report',0);
INSERT INTO "archive_columns" VALUES('TNT_Ses1_FIN','','#id',19,'tnt_ses1_fin','report_id','BIGINT','The report, in archive_reports',0);
CREATE TABLE archive_covers (
  report_id BIGINT NOT NULL REFERENCES archive_reports,
  firm TEXT NOT NULL,
  account TEXT NOT NULL,
  session TEXT NOT NULL,
  PRIMARY KEY (report_id, firm, account, session));
INSERT INTO "archive_covers" VALUES(1,'ALTYN','ALTYN0000001','');
INSERT INTO "archive_covers" VALUES(2,'ALTYN','S+ALTYN00001','1');
INSERT INTO "archive_covers" VALUES(3,'ALTYN','S+ALTYN00001','1');
INSERT INTO "archive_covers" VALUES(5,'BEREK','BEREK0000001','');
CREATE TABLE archive_reports (
  id BIGINT PRIMARY KEY,
  name TEXT NOT NULL,
  format TEXT NOT NULL,
  day TEXT NOT NULL,
  day_assumed BOOLEAN NOT NULL,
  state TEXT NOT NULL,
  replaced_by BIGINT,
  accepted BOOLEAN NOT NULL,
  chosen BOOLEAN NOT NULL,
  arrival BIGINT NOT NULL,
  loaded_on TEXT NOT NULL,
  loaded_at TEXT NOT NULL,
  size BIGINT NOT NULL,
  bytes_digest TEXT NOT NULL,
  values_digest TEXT NOT NULL,
  schema_digest TEXT NOT NULL,
  main_table TEXT NOT NULL,
  warnings BIGINT NOT NULL,
  repeated_rows BIGINT NOT NULL);
INSERT INTO "archive_reports" VALUES(1,'mrc.xml','MRC','2024-06-14',0,'current',NULL,0,0,1,'2024-06-14','2026-12-21T10:49:57.972702712Z',365,'6989abb167997969110bbb30b237d8bceda98c6062c504b0a057f25a8edc0a40','f5a9f3816ec9765836c430befd64b18a0fedf7da338619857a79e060588000bb','d662703b5c61291b91eeac3834188647964ae57db5e90672a716178ea46243b2','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN',0,0);
INSERT INTO "archive_reports" VALUES(2,'first.xml','TNT_Ses1_FIN','2024-06-14',0,'replaced',3,0,0,2,'2024-06-14','2026-12-21T10:49:58.031311679Z',1459,'cfd6d256c557f24f059b3b91e7a73d5128d7cbe9229b7819b71578ff35e5ffbe','61394956f2fff73a44337933b3d56e9b50040dddc6ab90beb856b11a0674c9e0','7be3ac7908064c76bf2d2cef625b71735bddb5e4ae9fe17fd8198b86d03aaaf6','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE',0,0);
INSERT INTO "archive_reports" VALUES(3,'second.xml','TNT_Ses1_FIN','2024-06-14',0,'current',NULL,0,0,3,'2024-06-14','2026-12-21T10:49:58.051216625Z',1461,'6da62fc0014536d3cae0951cd12de3a896a945bb7c1c8f2008977abd0199c186','0f1d6fc98af4e628a02145fe85c41530a1eef8acf0187f5e1ad5968853029387','7be3ac7908064c76bf2d2cef625b71735bddb5e4ae9fe17fd8198b86d03aaaf6','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE',0,0);
INSERT INTO "archive_reports" VALUES(4,'fin.xml','TNT_Ses1_FIN','2024-06-14',0,'refused',NULL,0,0,4,'2024-06-14','2026-12-21T10:49:58.079155295Z',950,'432d3dbfadc951b051fd765fae9aee6ffafaeacb1b641a9caf913549f178790e','','','',0,0);
INSERT INTO "archive_reports" VALUES(5,'berek-mrc.xml','MRC','2024-06-14',0,'removed',NULL,0,0,5,'2024-06-14','2026-12-21T10:49:58.090312751Z',358,'47515dd1b9220f1ce4d4603d5e223d43d3d2bb1ef704abad8c2bd22bff6f7ace','3605b76b736f188a7ddf1a4729b82415b752f85f06664748fc8157601a8e2c59','d662703b5c61291b91eeac3834188647964ae57db5e90672a716178ea46243b2','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN',0,0);
CREATE TABLE archive_schemas (
  format TEXT NOT NULL,
  position BIGINT NOT NULL,
  schema_digest TEXT NOT NULL,
  release TEXT NOT NULL,
  PRIMARY KEY (format, position));
INSERT INTO "archive_schemas" VALUES('MRC',0,'d662703b5c61291b91eeac3834188647964ae57db5e90672a716178ea46243b2','');
INSERT INTO "archive_schemas" VALUES('TNT_Ses1_FIN',0,'7be3ac7908064c76bf2d2cef625b71735bddb5e4ae9fe17fd8198b86d03aaaf6','');
CREATE TABLE archive_view_sources (
  format TEXT NOT NULL,
  main_table TEXT NOT NULL,
  record TEXT NOT NULL,
  field TEXT NOT NULL,
  heading TEXT NOT NULL,
  PRIMARY KEY (format, main_table, record, field));
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC','','');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC','/KASE_DOC/MRC/TRADEDATE','TRADEDATE');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM','','');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM','/KASE_DOC/MRC/FIRM/FIRM','FIRM');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM','/KASE_DOC/MRC/FIRM/FIRM_NAME','FIRM_NAME');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM/SETTLE','','');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM/SETTLE','/KASE_DOC/MRC/FIRM/SETTLE/TRADE_ACCOUNT_ID','TRADE_ACCOUNT_ID');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM/SETTLE','/KASE_DOC/MRC/FIRM/SETTLE/BANK_ACCOUNT_ID','BANK_ACCOUNT_ID');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM/SETTLE','/KASE_DOC/MRC/FIRM/SETTLE/CLEARING_BANK_ACCOUNT_ID','CLEARING_BANK_ACCOUNT_ID');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','','');
INSERT INTO "archive_view_sources" VALUES('MRC','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN','/KASE_DOC/MRC/FIRM/SETTLE/MARGIN/MARGINCALL','MARGINCALL');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN','','');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/TRADEDATE','TRADEDATE');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/SESSION_NO','SESSION_NO');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM','','');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM','/KASE_DOC/TNT_Ses1_FIN/FIRM/FIRM','FIRM');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM','/KASE_DOC/TNT_Ses1_FIN/FIRM/FIRM_NAME','FIRM_NAME');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP','','');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/TRADE_ACCOUNT_ID','TRADE_ACCOUNT_ID');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES','','');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/POSITION_TYPE','POSITION_TYPE');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY','','');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/BANK_ACCOUNT_ID','BANK_ACCOUNT_ID');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/CURRENCY_ID','CURRENCY_ID');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/CURRENCY_NAME','CURRENCY_NAME');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','','');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/DEPOSITORY_ACCOUNT_ID','DEPOSITORY_ACCOUNT_ID');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SECURITY_ID','SECURITY_ID');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SECURITY_NAME','SECURITY_NAME');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/ISIN','ISIN');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','','');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/DEBIT_Y0','DEBIT_Y0');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/CREDIT_Y0','CREDIT_Y0');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE/NETTO_Y0','NETTO_Y0');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE','','');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/DEBIT_Y0','DEBIT_Y0');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/CREDIT_Y0','CREDIT_Y0');
INSERT INTO "archive_view_sources" VALUES('TNT_Ses1_FIN','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE','/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SETTLE/NETTO_Y0','NETTO_Y0');
CREATE TABLE "mrc_document" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "tradedate" /* Report date */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id) REFERENCES archive_reports);
INSERT INTO "mrc_document" VALUES(1,1,NULL,'2024-06-14T09:00:00');
CREATE TABLE "mrc_firm" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "firm" /* Firm code */ TEXT,
  "firm_name" /* Firm name */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "mrc_document" (report_id, row_no));
INSERT INTO "mrc_firm" VALUES(1,1,1,'ALTYN','«Алтын Өріс» АҚ');
CREATE TABLE "mrc_margin" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "margincall" /* Margin call, KZT */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "mrc_settle" (report_id, row_no));
INSERT INTO "mrc_margin" VALUES(1,1,1,'25000000.00');
CREATE TABLE "mrc_settle" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "trade_account_id" /* Trading and clearing account */ TEXT,
  "bank_account_id" /* Cash position code */ TEXT,
  "clearing_bank_account_id" /* Main cash position code */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "mrc_firm" (report_id, row_no));
INSERT INTO "mrc_settle" VALUES(1,1,1,'S+ALTYN00001','ALTYN0000001','ALTYN0000000');
CREATE TABLE "tnt_ses1_fin_currency" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "bank_account_id" /* Cash position code */ TEXT,
  "currency_id" /* Currency */ TEXT,
  "currency_name" /* Currency name */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "tnt_ses1_fin_postypes" (report_id, row_no));
INSERT INTO "tnt_ses1_fin_currency" VALUES(2,1,1,'ALTYN0000001','KZT','Қазақстан теңгесі');
INSERT INTO "tnt_ses1_fin_currency" VALUES(2,2,2,'ALTYN0000001','KZT','Қазақстан теңгесі');
INSERT INTO "tnt_ses1_fin_currency" VALUES(3,1,1,'ALTYN0000001','KZT','Қазақстан теңгесі');
INSERT INTO "tnt_ses1_fin_currency" VALUES(3,2,2,'ALTYN0000001','KZT','Қазақстан теңгесі');
CREATE TABLE "tnt_ses1_fin_currency_settle" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "debit_y0" /* Obligation */ TEXT,
  "credit_y0" /* Claim */ TEXT,
  "netto_y0" /* Net */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "tnt_ses1_fin_currency" (report_id, row_no));
INSERT INTO "tnt_ses1_fin_currency_settle" VALUES(2,1,1,'253390.15','264900.00','11509.85');
INSERT INTO "tnt_ses1_fin_currency_settle" VALUES(3,1,1,'953390.15','264900.00','-688490.15');
CREATE TABLE "tnt_ses1_fin_document" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "tradedate" /* Report date */ TEXT,
  "session_no" /* Clearing session */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id) REFERENCES archive_reports);
INSERT INTO "tnt_ses1_fin_document" VALUES(2,1,NULL,'2024-06-14T15:30:00','1');
INSERT INTO "tnt_ses1_fin_document" VALUES(3,1,NULL,'2024-06-14T15:30:00','1');
CREATE TABLE "tnt_ses1_fin_firm" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "firm" /* Firm code */ TEXT,
  "firm_name" /* Firm name */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "tnt_ses1_fin_document" (report_id, row_no));
INSERT INTO "tnt_ses1_fin_firm" VALUES(2,1,1,'ALTYN','«Алтын Өріс» АҚ');
INSERT INTO "tnt_ses1_fin_firm" VALUES(3,1,1,'ALTYN','«Алтын Өріс» АҚ');
CREATE TABLE "tnt_ses1_fin_group" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "trade_account_id" /* Trading and clearing account */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "tnt_ses1_fin_firm" (report_id, row_no));
INSERT INTO "tnt_ses1_fin_group" VALUES(2,1,1,'S+ALTYN00001');
INSERT INTO "tnt_ses1_fin_group" VALUES(3,1,1,'S+ALTYN00001');
CREATE TABLE "tnt_ses1_fin_postypes" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "position_type" /* Position type */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "tnt_ses1_fin_group" (report_id, row_no));
INSERT INTO "tnt_ses1_fin_postypes" VALUES(2,1,1,'C');
INSERT INTO "tnt_ses1_fin_postypes" VALUES(2,2,1,'S');
INSERT INTO "tnt_ses1_fin_postypes" VALUES(3,1,1,'C');
INSERT INTO "tnt_ses1_fin_postypes" VALUES(3,2,1,'S');
CREATE TABLE "tnt_ses1_fin_security" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "depository_account_id" /* Depository account */ TEXT,
  "security_id" /* Security code */ TEXT,
  "security_name" /* Security name */ TEXT,
  "isin" /* ISIN */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "tnt_ses1_fin_currency" (report_id, row_no));
INSERT INTO "tnt_ses1_fin_security" VALUES(2,1,2,'000012345678','HSBK','Халық','KZ000A0LE0S4');
INSERT INTO "tnt_ses1_fin_security" VALUES(2,2,2,'000012345678','KZAP','Қазатом','KZ1C00001619');
INSERT INTO "tnt_ses1_fin_security" VALUES(2,3,2,'000012345678','MUM108_0015','МЕУКАМ','KZKD00001277');
INSERT INTO "tnt_ses1_fin_security" VALUES(3,1,2,'000012345678','HSBK','Халық','KZ000A0LE0S4');
INSERT INTO "tnt_ses1_fin_security" VALUES(3,2,2,'000012345678','KZAP','Қазатом','KZ1C00001619');
INSERT INTO "tnt_ses1_fin_security" VALUES(3,3,2,'000012345678','MUM108_0015','МЕУКАМ','KZKD00001277');
CREATE TABLE "tnt_ses1_fin_security_settle" (
  "report_id" /* The report, in archive_reports */ BIGINT,
  "row_no" /* The number of this block in its file */ BIGINT,
  "parent_no" /* The row_no of the block around it */ BIGINT,
  "debit_y0" /* Obligation */ TEXT,
  "credit_y0" /* Claim */ TEXT,
  "netto_y0" /* Net */ TEXT,
  PRIMARY KEY (report_id, row_no), FOREIGN KEY (report_id, parent_no) REFERENCES "tnt_ses1_fin_security" (report_id, row_no));
INSERT INTO "tnt_ses1_fin_security_settle" VALUES(2,1,1,'400.00','1000.00','600.00');
INSERT INTO "tnt_ses1_fin_security_settle" VALUES(2,2,2,'10.00','0.00','-10.00');
INSERT INTO "tnt_ses1_fin_security_settle" VALUES(2,3,3,'0.00','50.00','50.00');
INSERT INTO "tnt_ses1_fin_security_settle" VALUES(3,1,1,'400.00','1000.00','600.00');
INSERT INTO "tnt_ses1_fin_security_settle" VALUES(3,2,2,'10.00','0.00','-10.00');
INSERT INTO "tnt_ses1_fin_security_settle" VALUES(3,3,3,'0.00','50.00','50.00');
CREATE INDEX archive_by_day ON archive_reports (day);
CREATE INDEX archive_by_loading ON archive_reports (loaded_on);
CREATE INDEX archive_by_correction ON archive_reports (replaced_by) WHERE replaced_by IS NOT NULL;
CREATE INDEX archive_by_arrival ON archive_reports (arrival);
CREATE INDEX archive_by_bytes ON archive_reports (bytes_digest);
CREATE INDEX archive_by_values ON archive_reports (values_digest);
CREATE INDEX archive_by_schema ON archive_reports (format, schema_digest);
CREATE INDEX "mrc_firm_by_parent" ON "mrc_firm" (report_id, parent_no);
CREATE INDEX "mrc_settle_by_parent" ON "mrc_settle" (report_id, parent_no);
CREATE INDEX "mrc_margin_by_parent" ON "mrc_margin" (report_id, parent_no);
CREATE VIEW "mrc" AS SELECT CAST('MRC' AS TEXT) AS "report", CAST("mrc_document"."tradedate" AS TEXT) AS "tradedate", CAST(NULL AS TEXT) AS "firm", CAST(NULL AS TEXT) AS "firm_name", CAST(NULL AS TEXT) AS "trade_account_id", CAST(NULL AS TEXT) AS "bank_account_id", CAST(NULL AS TEXT) AS "clearing_bank_account_id", CAST(NULL AS TEXT) AS "margincall", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "mrc_document" ON "mrc_document".report_id = r.id
WHERE r.format = 'MRC' AND r.state = 'current' AND r.main_table = '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN'
AND NOT EXISTS (SELECT 1 FROM "mrc_firm" WHERE report_id = r.id AND parent_no = "mrc_document".row_no)
UNION ALL
SELECT CAST('MRC' AS TEXT) AS "report", CAST("mrc_document"."tradedate" AS TEXT) AS "tradedate", CAST("mrc_firm"."firm" AS TEXT) AS "firm", CAST("mrc_firm"."firm_name" AS TEXT) AS "firm_name", CAST(NULL AS TEXT) AS "trade_account_id", CAST(NULL AS TEXT) AS "bank_account_id", CAST(NULL AS TEXT) AS "clearing_bank_account_id", CAST(NULL AS TEXT) AS "margincall", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "mrc_document" ON "mrc_document".report_id = r.id
JOIN "mrc_firm" ON "mrc_firm".report_id = r.id AND "mrc_firm".parent_no = "mrc_document".row_no
WHERE r.format = 'MRC' AND r.state = 'current' AND r.main_table = '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN'
AND NOT EXISTS (SELECT 1 FROM "mrc_settle" WHERE report_id = r.id AND parent_no = "mrc_firm".row_no)
UNION ALL
SELECT CAST('MRC' AS TEXT) AS "report", CAST("mrc_document"."tradedate" AS TEXT) AS "tradedate", CAST("mrc_firm"."firm" AS TEXT) AS "firm", CAST("mrc_firm"."firm_name" AS TEXT) AS "firm_name", CAST("mrc_settle"."trade_account_id" AS TEXT) AS "trade_account_id", CAST("mrc_settle"."bank_account_id" AS TEXT) AS "bank_account_id", CAST("mrc_settle"."clearing_bank_account_id" AS TEXT) AS "clearing_bank_account_id", CAST(NULL AS TEXT) AS "margincall", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "mrc_document" ON "mrc_document".report_id = r.id
JOIN "mrc_firm" ON "mrc_firm".report_id = r.id AND "mrc_firm".parent_no = "mrc_document".row_no
JOIN "mrc_settle" ON "mrc_settle".report_id = r.id AND "mrc_settle".parent_no = "mrc_firm".row_no
WHERE r.format = 'MRC' AND r.state = 'current' AND r.main_table = '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN'
AND NOT EXISTS (SELECT 1 FROM "mrc_margin" WHERE report_id = r.id AND parent_no = "mrc_settle".row_no)
UNION ALL
SELECT CAST('MRC' AS TEXT) AS "report", CAST("mrc_document"."tradedate" AS TEXT) AS "tradedate", CAST("mrc_firm"."firm" AS TEXT) AS "firm", CAST("mrc_firm"."firm_name" AS TEXT) AS "firm_name", CAST("mrc_settle"."trade_account_id" AS TEXT) AS "trade_account_id", CAST("mrc_settle"."bank_account_id" AS TEXT) AS "bank_account_id", CAST("mrc_settle"."clearing_bank_account_id" AS TEXT) AS "clearing_bank_account_id", CAST("mrc_margin"."margincall" AS TEXT) AS "margincall", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "mrc_document" ON "mrc_document".report_id = r.id
JOIN "mrc_firm" ON "mrc_firm".report_id = r.id AND "mrc_firm".parent_no = "mrc_document".row_no
JOIN "mrc_settle" ON "mrc_settle".report_id = r.id AND "mrc_settle".parent_no = "mrc_firm".row_no
JOIN "mrc_margin" ON "mrc_margin".report_id = r.id AND "mrc_margin".parent_no = "mrc_settle".row_no
WHERE r.format = 'MRC' AND r.state = 'current' AND r.main_table = '/KASE_DOC/MRC/FIRM/SETTLE/MARGIN';
CREATE INDEX "tnt_ses1_fin_firm_by_parent" ON "tnt_ses1_fin_firm" (report_id, parent_no);
CREATE INDEX "tnt_ses1_fin_group_by_parent" ON "tnt_ses1_fin_group" (report_id, parent_no);
CREATE INDEX "tnt_ses1_fin_postypes_by_parent" ON "tnt_ses1_fin_postypes" (report_id, parent_no);
CREATE INDEX "tnt_ses1_fin_currency_by_parent" ON "tnt_ses1_fin_currency" (report_id, parent_no);
CREATE INDEX "tnt_ses1_fin_currency_settle_by_parent" ON "tnt_ses1_fin_currency_settle" (report_id, parent_no);
CREATE INDEX "tnt_ses1_fin_security_by_parent" ON "tnt_ses1_fin_security" (report_id, parent_no);
CREATE INDEX "tnt_ses1_fin_security_settle_by_parent" ON "tnt_ses1_fin_security_settle" (report_id, parent_no);
CREATE VIEW "tnt_ses1_fin" AS SELECT CAST('TNT_Ses1_FIN' AS TEXT) AS "report", CAST("tnt_ses1_fin_document"."tradedate" AS TEXT) AS "tradedate", CAST("tnt_ses1_fin_document"."session_no" AS TEXT) AS "session_no", CAST(NULL AS TEXT) AS "firm", CAST(NULL AS TEXT) AS "firm_name", CAST(NULL AS TEXT) AS "trade_account_id", CAST(NULL AS TEXT) AS "position_type", CAST(NULL AS TEXT) AS "bank_account_id", CAST(NULL AS TEXT) AS "currency_id", CAST(NULL AS TEXT) AS "currency_name", CAST(NULL AS TEXT) AS "depository_account_id", CAST(NULL AS TEXT) AS "security_id", CAST(NULL AS TEXT) AS "security_name", CAST(NULL AS TEXT) AS "isin", CAST(NULL AS TEXT) AS "debit_y0", CAST(NULL AS TEXT) AS "credit_y0", CAST(NULL AS TEXT) AS "netto_y0", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "tnt_ses1_fin_document" ON "tnt_ses1_fin_document".report_id = r.id
WHERE r.format = 'TNT_Ses1_FIN' AND r.state = 'current' AND r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'
AND NOT EXISTS (SELECT 1 FROM "tnt_ses1_fin_firm" WHERE report_id = r.id AND parent_no = "tnt_ses1_fin_document".row_no)
UNION ALL
SELECT CAST('TNT_Ses1_FIN' AS TEXT) AS "report", CAST("tnt_ses1_fin_document"."tradedate" AS TEXT) AS "tradedate", CAST("tnt_ses1_fin_document"."session_no" AS TEXT) AS "session_no", CAST("tnt_ses1_fin_firm"."firm" AS TEXT) AS "firm", CAST("tnt_ses1_fin_firm"."firm_name" AS TEXT) AS "firm_name", CAST(NULL AS TEXT) AS "trade_account_id", CAST(NULL AS TEXT) AS "position_type", CAST(NULL AS TEXT) AS "bank_account_id", CAST(NULL AS TEXT) AS "currency_id", CAST(NULL AS TEXT) AS "currency_name", CAST(NULL AS TEXT) AS "depository_account_id", CAST(NULL AS TEXT) AS "security_id", CAST(NULL AS TEXT) AS "security_name", CAST(NULL AS TEXT) AS "isin", CAST(NULL AS TEXT) AS "debit_y0", CAST(NULL AS TEXT) AS "credit_y0", CAST(NULL AS TEXT) AS "netto_y0", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "tnt_ses1_fin_document" ON "tnt_ses1_fin_document".report_id = r.id
JOIN "tnt_ses1_fin_firm" ON "tnt_ses1_fin_firm".report_id = r.id AND "tnt_ses1_fin_firm".parent_no = "tnt_ses1_fin_document".row_no
WHERE r.format = 'TNT_Ses1_FIN' AND r.state = 'current' AND r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'
AND NOT EXISTS (SELECT 1 FROM "tnt_ses1_fin_group" WHERE report_id = r.id AND parent_no = "tnt_ses1_fin_firm".row_no)
UNION ALL
SELECT CAST('TNT_Ses1_FIN' AS TEXT) AS "report", CAST("tnt_ses1_fin_document"."tradedate" AS TEXT) AS "tradedate", CAST("tnt_ses1_fin_document"."session_no" AS TEXT) AS "session_no", CAST("tnt_ses1_fin_firm"."firm" AS TEXT) AS "firm", CAST("tnt_ses1_fin_firm"."firm_name" AS TEXT) AS "firm_name", CAST("tnt_ses1_fin_group"."trade_account_id" AS TEXT) AS "trade_account_id", CAST(NULL AS TEXT) AS "position_type", CAST(NULL AS TEXT) AS "bank_account_id", CAST(NULL AS TEXT) AS "currency_id", CAST(NULL AS TEXT) AS "currency_name", CAST(NULL AS TEXT) AS "depository_account_id", CAST(NULL AS TEXT) AS "security_id", CAST(NULL AS TEXT) AS "security_name", CAST(NULL AS TEXT) AS "isin", CAST(NULL AS TEXT) AS "debit_y0", CAST(NULL AS TEXT) AS "credit_y0", CAST(NULL AS TEXT) AS "netto_y0", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "tnt_ses1_fin_document" ON "tnt_ses1_fin_document".report_id = r.id
JOIN "tnt_ses1_fin_firm" ON "tnt_ses1_fin_firm".report_id = r.id AND "tnt_ses1_fin_firm".parent_no = "tnt_ses1_fin_document".row_no
JOIN "tnt_ses1_fin_group" ON "tnt_ses1_fin_group".report_id = r.id AND "tnt_ses1_fin_group".parent_no = "tnt_ses1_fin_firm".row_no
WHERE r.format = 'TNT_Ses1_FIN' AND r.state = 'current' AND r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'
AND NOT EXISTS (SELECT 1 FROM "tnt_ses1_fin_postypes" WHERE report_id = r.id AND parent_no = "tnt_ses1_fin_group".row_no)
UNION ALL
SELECT CAST('TNT_Ses1_FIN' AS TEXT) AS "report", CAST("tnt_ses1_fin_document"."tradedate" AS TEXT) AS "tradedate", CAST("tnt_ses1_fin_document"."session_no" AS TEXT) AS "session_no", CAST("tnt_ses1_fin_firm"."firm" AS TEXT) AS "firm", CAST("tnt_ses1_fin_firm"."firm_name" AS TEXT) AS "firm_name", CAST("tnt_ses1_fin_group"."trade_account_id" AS TEXT) AS "trade_account_id", CAST("tnt_ses1_fin_postypes"."position_type" AS TEXT) AS "position_type", CAST(NULL AS TEXT) AS "bank_account_id", CAST(NULL AS TEXT) AS "currency_id", CAST(NULL AS TEXT) AS "currency_name", CAST(NULL AS TEXT) AS "depository_account_id", CAST(NULL AS TEXT) AS "security_id", CAST(NULL AS TEXT) AS "security_name", CAST(NULL AS TEXT) AS "isin", CAST(NULL AS TEXT) AS "debit_y0", CAST(NULL AS TEXT) AS "credit_y0", CAST(NULL AS TEXT) AS "netto_y0", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "tnt_ses1_fin_document" ON "tnt_ses1_fin_document".report_id = r.id
JOIN "tnt_ses1_fin_firm" ON "tnt_ses1_fin_firm".report_id = r.id AND "tnt_ses1_fin_firm".parent_no = "tnt_ses1_fin_document".row_no
JOIN "tnt_ses1_fin_group" ON "tnt_ses1_fin_group".report_id = r.id AND "tnt_ses1_fin_group".parent_no = "tnt_ses1_fin_firm".row_no
JOIN "tnt_ses1_fin_postypes" ON "tnt_ses1_fin_postypes".report_id = r.id AND "tnt_ses1_fin_postypes".parent_no = "tnt_ses1_fin_group".row_no
WHERE r.format = 'TNT_Ses1_FIN' AND r.state = 'current' AND r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'
AND NOT EXISTS (SELECT 1 FROM "tnt_ses1_fin_currency" WHERE report_id = r.id AND parent_no = "tnt_ses1_fin_postypes".row_no)
UNION ALL
SELECT CAST('TNT_Ses1_FIN' AS TEXT) AS "report", CAST("tnt_ses1_fin_document"."tradedate" AS TEXT) AS "tradedate", CAST("tnt_ses1_fin_document"."session_no" AS TEXT) AS "session_no", CAST("tnt_ses1_fin_firm"."firm" AS TEXT) AS "firm", CAST("tnt_ses1_fin_firm"."firm_name" AS TEXT) AS "firm_name", CAST("tnt_ses1_fin_group"."trade_account_id" AS TEXT) AS "trade_account_id", CAST("tnt_ses1_fin_postypes"."position_type" AS TEXT) AS "position_type", CAST("tnt_ses1_fin_currency"."bank_account_id" AS TEXT) AS "bank_account_id", CAST("tnt_ses1_fin_currency"."currency_id" AS TEXT) AS "currency_id", CAST("tnt_ses1_fin_currency"."currency_name" AS TEXT) AS "currency_name", CAST(NULL AS TEXT) AS "depository_account_id", CAST(NULL AS TEXT) AS "security_id", CAST(NULL AS TEXT) AS "security_name", CAST(NULL AS TEXT) AS "isin", CAST(NULL AS TEXT) AS "debit_y0", CAST(NULL AS TEXT) AS "credit_y0", CAST(NULL AS TEXT) AS "netto_y0", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "tnt_ses1_fin_document" ON "tnt_ses1_fin_document".report_id = r.id
JOIN "tnt_ses1_fin_firm" ON "tnt_ses1_fin_firm".report_id = r.id AND "tnt_ses1_fin_firm".parent_no = "tnt_ses1_fin_document".row_no
JOIN "tnt_ses1_fin_group" ON "tnt_ses1_fin_group".report_id = r.id AND "tnt_ses1_fin_group".parent_no = "tnt_ses1_fin_firm".row_no
JOIN "tnt_ses1_fin_postypes" ON "tnt_ses1_fin_postypes".report_id = r.id AND "tnt_ses1_fin_postypes".parent_no = "tnt_ses1_fin_group".row_no
JOIN "tnt_ses1_fin_currency" ON "tnt_ses1_fin_currency".report_id = r.id AND "tnt_ses1_fin_currency".parent_no = "tnt_ses1_fin_postypes".row_no
WHERE r.format = 'TNT_Ses1_FIN' AND r.state = 'current' AND r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'
AND NOT EXISTS (SELECT 1 FROM "tnt_ses1_fin_security" WHERE report_id = r.id AND parent_no = "tnt_ses1_fin_currency".row_no)
AND NOT EXISTS (SELECT 1 FROM "tnt_ses1_fin_currency_settle" WHERE report_id = r.id AND parent_no = "tnt_ses1_fin_currency".row_no)
UNION ALL
SELECT CAST('TNT_Ses1_FIN' AS TEXT) AS "report", CAST("tnt_ses1_fin_document"."tradedate" AS TEXT) AS "tradedate", CAST("tnt_ses1_fin_document"."session_no" AS TEXT) AS "session_no", CAST("tnt_ses1_fin_firm"."firm" AS TEXT) AS "firm", CAST("tnt_ses1_fin_firm"."firm_name" AS TEXT) AS "firm_name", CAST("tnt_ses1_fin_group"."trade_account_id" AS TEXT) AS "trade_account_id", CAST("tnt_ses1_fin_postypes"."position_type" AS TEXT) AS "position_type", CAST("tnt_ses1_fin_currency"."bank_account_id" AS TEXT) AS "bank_account_id", CAST("tnt_ses1_fin_currency"."currency_id" AS TEXT) AS "currency_id", CAST("tnt_ses1_fin_currency"."currency_name" AS TEXT) AS "currency_name", CAST("tnt_ses1_fin_security"."depository_account_id" AS TEXT) AS "depository_account_id", CAST("tnt_ses1_fin_security"."security_id" AS TEXT) AS "security_id", CAST("tnt_ses1_fin_security"."security_name" AS TEXT) AS "security_name", CAST("tnt_ses1_fin_security"."isin" AS TEXT) AS "isin", CAST(NULL AS TEXT) AS "debit_y0", CAST(NULL AS TEXT) AS "credit_y0", CAST(NULL AS TEXT) AS "netto_y0", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "tnt_ses1_fin_document" ON "tnt_ses1_fin_document".report_id = r.id
JOIN "tnt_ses1_fin_firm" ON "tnt_ses1_fin_firm".report_id = r.id AND "tnt_ses1_fin_firm".parent_no = "tnt_ses1_fin_document".row_no
JOIN "tnt_ses1_fin_group" ON "tnt_ses1_fin_group".report_id = r.id AND "tnt_ses1_fin_group".parent_no = "tnt_ses1_fin_firm".row_no
JOIN "tnt_ses1_fin_postypes" ON "tnt_ses1_fin_postypes".report_id = r.id AND "tnt_ses1_fin_postypes".parent_no = "tnt_ses1_fin_group".row_no
JOIN "tnt_ses1_fin_currency" ON "tnt_ses1_fin_currency".report_id = r.id AND "tnt_ses1_fin_currency".parent_no = "tnt_ses1_fin_postypes".row_no
JOIN "tnt_ses1_fin_security" ON "tnt_ses1_fin_security".report_id = r.id AND "tnt_ses1_fin_security".parent_no = "tnt_ses1_fin_currency".row_no
WHERE r.format = 'TNT_Ses1_FIN' AND r.state = 'current' AND r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'
AND NOT EXISTS (SELECT 1 FROM "tnt_ses1_fin_security_settle" WHERE report_id = r.id AND parent_no = "tnt_ses1_fin_security".row_no)
UNION ALL
SELECT CAST('TNT_Ses1_FIN' AS TEXT) AS "report", CAST("tnt_ses1_fin_document"."tradedate" AS TEXT) AS "tradedate", CAST("tnt_ses1_fin_document"."session_no" AS TEXT) AS "session_no", CAST("tnt_ses1_fin_firm"."firm" AS TEXT) AS "firm", CAST("tnt_ses1_fin_firm"."firm_name" AS TEXT) AS "firm_name", CAST("tnt_ses1_fin_group"."trade_account_id" AS TEXT) AS "trade_account_id", CAST("tnt_ses1_fin_postypes"."position_type" AS TEXT) AS "position_type", CAST("tnt_ses1_fin_currency"."bank_account_id" AS TEXT) AS "bank_account_id", CAST("tnt_ses1_fin_currency"."currency_id" AS TEXT) AS "currency_id", CAST("tnt_ses1_fin_currency"."currency_name" AS TEXT) AS "currency_name", CAST("tnt_ses1_fin_security"."depository_account_id" AS TEXT) AS "depository_account_id", CAST("tnt_ses1_fin_security"."security_id" AS TEXT) AS "security_id", CAST("tnt_ses1_fin_security"."security_name" AS TEXT) AS "security_name", CAST("tnt_ses1_fin_security"."isin" AS TEXT) AS "isin", CAST("tnt_ses1_fin_security_settle"."debit_y0" AS TEXT) AS "debit_y0", CAST("tnt_ses1_fin_security_settle"."credit_y0" AS TEXT) AS "credit_y0", CAST("tnt_ses1_fin_security_settle"."netto_y0" AS TEXT) AS "netto_y0", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "tnt_ses1_fin_document" ON "tnt_ses1_fin_document".report_id = r.id
JOIN "tnt_ses1_fin_firm" ON "tnt_ses1_fin_firm".report_id = r.id AND "tnt_ses1_fin_firm".parent_no = "tnt_ses1_fin_document".row_no
JOIN "tnt_ses1_fin_group" ON "tnt_ses1_fin_group".report_id = r.id AND "tnt_ses1_fin_group".parent_no = "tnt_ses1_fin_firm".row_no
JOIN "tnt_ses1_fin_postypes" ON "tnt_ses1_fin_postypes".report_id = r.id AND "tnt_ses1_fin_postypes".parent_no = "tnt_ses1_fin_group".row_no
JOIN "tnt_ses1_fin_currency" ON "tnt_ses1_fin_currency".report_id = r.id AND "tnt_ses1_fin_currency".parent_no = "tnt_ses1_fin_postypes".row_no
JOIN "tnt_ses1_fin_security" ON "tnt_ses1_fin_security".report_id = r.id AND "tnt_ses1_fin_security".parent_no = "tnt_ses1_fin_currency".row_no
JOIN "tnt_ses1_fin_security_settle" ON "tnt_ses1_fin_security_settle".report_id = r.id AND "tnt_ses1_fin_security_settle".parent_no = "tnt_ses1_fin_security".row_no
WHERE r.format = 'TNT_Ses1_FIN' AND r.state = 'current' AND r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE'
UNION ALL
SELECT CAST('TNT_Ses1_FIN' AS TEXT) AS "report", CAST("tnt_ses1_fin_document"."tradedate" AS TEXT) AS "tradedate", CAST("tnt_ses1_fin_document"."session_no" AS TEXT) AS "session_no", CAST("tnt_ses1_fin_firm"."firm" AS TEXT) AS "firm", CAST("tnt_ses1_fin_firm"."firm_name" AS TEXT) AS "firm_name", CAST("tnt_ses1_fin_group"."trade_account_id" AS TEXT) AS "trade_account_id", CAST("tnt_ses1_fin_postypes"."position_type" AS TEXT) AS "position_type", CAST("tnt_ses1_fin_currency"."bank_account_id" AS TEXT) AS "bank_account_id", CAST("tnt_ses1_fin_currency"."currency_id" AS TEXT) AS "currency_id", CAST("tnt_ses1_fin_currency"."currency_name" AS TEXT) AS "currency_name", CAST(NULL AS TEXT) AS "depository_account_id", CAST(NULL AS TEXT) AS "security_id", CAST(NULL AS TEXT) AS "security_name", CAST(NULL AS TEXT) AS "isin", CAST("tnt_ses1_fin_currency_settle"."debit_y0" AS TEXT) AS "debit_y0", CAST("tnt_ses1_fin_currency_settle"."credit_y0" AS TEXT) AS "credit_y0", CAST("tnt_ses1_fin_currency_settle"."netto_y0" AS TEXT) AS "netto_y0", CAST(r.day AS TEXT) AS "day", CAST(r.id AS BIGINT) AS "report_id"
FROM archive_reports r
JOIN "tnt_ses1_fin_document" ON "tnt_ses1_fin_document".report_id = r.id
JOIN "tnt_ses1_fin_firm" ON "tnt_ses1_fin_firm".report_id = r.id AND "tnt_ses1_fin_firm".parent_no = "tnt_ses1_fin_document".row_no
JOIN "tnt_ses1_fin_group" ON "tnt_ses1_fin_group".report_id = r.id AND "tnt_ses1_fin_group".parent_no = "tnt_ses1_fin_firm".row_no
JOIN "tnt_ses1_fin_postypes" ON "tnt_ses1_fin_postypes".report_id = r.id AND "tnt_ses1_fin_postypes".parent_no = "tnt_ses1_fin_group".row_no
JOIN "tnt_ses1_fin_currency" ON "tnt_ses1_fin_currency".report_id = r.id AND "tnt_ses1_fin_currency".parent_no = "tnt_ses1_fin_postypes".row_no
JOIN "tnt_ses1_fin_currency_settle" ON "tnt_ses1_fin_currency_settle".report_id = r.id AND "tnt_ses1_fin_currency_settle".parent_no = "tnt_ses1_fin_currency".row_no
WHERE r.format = 'TNT_Ses1_FIN' AND r.state = 'current' AND r.main_table = '/KASE_DOC/TNT_Ses1_FIN/FIRM/GROUP/POSTYPES/CURRENCY/SECURITY/SETTLE';
COMMIT;
