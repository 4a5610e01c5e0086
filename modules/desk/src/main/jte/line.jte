@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.LedgerLine line
!{var entry = line.entry();}
<td class="whole">${page.day(entry.day())}</td><td class="n amount">${line.amount()}</td><td>${line.what()}</td>
<td>${line.kind()}</td><td>${entry.issuer()}</td><td class="whole">${entry.number()}</td>
<td><a href="${page.link("ledger/" + entry.id())}">${entry.fileName()}</a></td>
