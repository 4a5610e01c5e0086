<?xml version="1.0" encoding="utf-8"?>
<Message xmlns="urn:example:payment">
  <Head Version="2">
    <No>1</No>
    <Firm>ALTYN</Firm>
    <Day>2024-06-14</Day>
  </Head>
  <Pay>
    <Payer>
      <Account>A1</Account>
      <Country>KZ</Country>
    </Payer>
    <Amt Ccy="KZT">1500.5</Amt>
    <Payee>
      <Account>B2</Account>
      <Country>KZ</Country>
    </Payee>
    <Urgent>true</Urgent>
  </Pay>
</Message>
