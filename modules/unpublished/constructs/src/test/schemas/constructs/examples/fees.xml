<?xml version="1.0" encoding="UTF-8"?>
<EXCHANGE_DOC>
  <REQUISITES DOC_NO="6" SENDER="EXCH"/>
  <FEES>
    <NOTICE Currency="KZT" Amount="1000"/>
    <RECORDS Currency="KZT" Amount="1.5"/>
    <RECORDS Currency="KZT" Amount="2.25"/>
  </FEES>
</EXCHANGE_DOC>
