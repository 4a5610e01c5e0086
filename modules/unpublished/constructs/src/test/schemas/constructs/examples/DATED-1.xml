<?xml version="1.0" encoding="utf-8"?>
<DATED>
  <NO>1</NO>
  <FIRM>ALTYN</FIRM>
  <SUM>500</SUM>
  <WAY>TELEX</WAY>
  <FAX>3301</FAX>
  <DAY>2024-12-31</DAY>
</DATED>
