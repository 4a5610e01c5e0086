<D>
  <firm>ALTYN</firm>
  <HEAD total="120.30"/>
  <BOARD id="EQBR">
    <TRADE side="B" price="0.100000" quantity="3" amount="0.30" day="2024-06-12" at="15:30:00" urgent="false" isin="KZ000A0LE0S4">
      <Fee Ccy="KZT">1.50</Fee>
    </TRADE>
    <TRADE side="S" amount="20" note="late"/>
  </BOARD>
  <BOARD id="EQOB">
    <TRADE side="B" amount="100"><Fee Ccy="USD">2</Fee></TRADE>
  </BOARD>
  <signer>Director</signer>
</D>
