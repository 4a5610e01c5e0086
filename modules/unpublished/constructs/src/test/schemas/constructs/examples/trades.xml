<?xml version="1.0" encoding="UTF-8"?>
<EXCHANGE_DOC Version="1.0">
  <REQUISITES DOC_NO="D-5" DOC_TIME="19:00:00.5"/>
  <TRADES Day="2024-06-14">
    <BOARD Id="MAIN"/>
    <RECORDS No="11" Board="MAIN" Amount="100.5">
      <LEG Day="2024-06-17"/>
      <FEE Amount="0.10"/>
      <FEE Amount="0.25"/>
    </RECORDS>
    <RECORDS No="11" Side="2" Lots="4" Amount="20"/>
  </TRADES>
  <SIGNER>Clearing house</SIGNER>
</EXCHANGE_DOC>
