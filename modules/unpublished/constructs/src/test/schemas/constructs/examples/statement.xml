<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:example:bank.stmt.01">
  <Report>
    <Head>
      <Ref>R-17</Ref>
      <Made>2024-06-14T18:05:09.120+05:00</Made>
      <To>
        <Name>Altyn Oris</Name>
        <Other><Id>011140001654</Id></Other>
      </To>
      <Period>2024-06</Period>
    </Head>
    <Page>
      <Acct><IBAN>KZ48722S000000010424</IBAN></Acct>
      <Balance><Amt Ccy="KZT">18.15</Amt><Day>2024-06-13Z</Day></Balance>
      <Entry>
        <Amt Ccy="KZT">300.100</Amt>
        <Side>IN</Side>
        <Reversal>false</Reversal>
        <Parties>
          <Payer><Name>Müller &amp; Söhne</Name><Line>Hof 1</Line><Line>Ulm</Line></Payer>
          <Payee><Name>Altyn Oris</Name><Acct><Own><Id>007</Id></Own></Acct></Payee>
        </Parties>
        <Part>
          <Amt Ccy="KZT">100</Amt>
          <Rate>1.5E-3</Rate>
          <Text> first line </Text>
          <Text>Что?</Text>
          <Due>2024-07-01+05:00</Due>
        </Part>
        <Part><Amt Ccy="KZT">200.1</Amt><Scan>AAEC</Scan></Part>
        <Note>Two parts</Note>
      </Entry>
      <Entry><Amt Ccy="KZT">7</Amt><Side>OUT</Side></Entry>
      <Remark>Last page</Remark>
    </Page>
    <Extra>
      <s:Seal xmlns:s="urn:example:seal" s:kind="a&lt;b" by="bank">Sealed <s:At>noon</s:At>.<plain xmlns=""/></s:Seal>
    </Extra>
  </Report>
</Document>
