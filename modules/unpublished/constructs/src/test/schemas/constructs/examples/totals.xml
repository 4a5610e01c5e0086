<?xml version="1.0" encoding="UTF-8"?>
<TOTALS BOUGHT="0.30">
  <DESK CCY="KZT">
    <DEAL SIDE="B" AMOUNT="0.10"/>
    <DEAL SIDE="S" AMOUNT="5.00"/>
    <DEAL SIDE="B"/>
    <DEALS>3</DEALS>
  </DESK>
  <DESK CCY="USD">
    <DEAL SIDE="B" AMOUNT="7.00"/>
    <DEALS>1</DEALS>
  </DESK>
  <DESK CCY="KZT">
    <DEAL SIDE="B" AMOUNT="0.20"/>
    <DEALS>1</DEALS>
  </DESK>
</TOTALS>
