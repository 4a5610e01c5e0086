<?xml version="1.0" encoding="UTF-8"?>
<j:Journal xmlns:j="urn:example:journal" xmlns:s="urn:example:stamp" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" Id="j1" s:level="3">
  <Id>June</Id>
  <Options>
    <class/>
    <Strict>true</Strict>
    <Days>1 15</Days>
    <Owner CODE_A="x" CodeA="2024-06-14"/>
  </Options>
  <Credit><Sum>10</Sum></Credit>
  <Break>13:00:00</Break>
  <Debit><Sum Ccy="KZT">4.50</Sum><Tax>0.5</Tax></Debit>
  <Credit><Sum>20</Sum></Credit>
  <Key>a</Key>
  <Key>b</Key>
  <Value>2</Value>
  <Limit>100</Limit>
  <Closed xsi:nil="true"/>
  <s:Stamp>0AFF</s:Stamp>
  <one xmlns="urn:example:free"/>
  <two xmlns="urn:example:free">2</two>
</j:Journal>
