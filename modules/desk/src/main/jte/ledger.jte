@import kz.esep.desk.internal.orders.OrderSheets
@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.LedgerPages.Listing view
@template.layout(page = page, section = "ledger", title = page.say("nav.ledger"), content = @`
  <div class="title"><h1>${page.say("nav.ledger")}</h1><button type="button" data-print hidden>${page.say("ledger.print")}</button></div>
  @if(!view.unfinished().isEmpty())
    <section id="unfinished" class="finding warning">
      <h2>${page.say("unfinished.title")}</h2>
      <p>${page.say("unfinished.text")}</p>
      @for(var order : view.unfinished())
        <form class="actions" method="post" action="${page.link("ledger/" + order.entry().id() + "/finish")}">
          @template.token(page)
          <span><a href="${page.link("ledger/" + order.entry().id())}">${order.entry().fileName()}</a>, ${page.day(order.entry().day())}, <b>${OrderSheets.summary(order.entry(), page.display())}</b></span>
          <button name="arrived" value="yes">${page.say("unfinished.arrived")}</button>
          <button name="arrived" value="no">${page.say("unfinished.write")}</button>
        </form>
      @endfor
    </section>
  @endif
  <div class="title">
    <form class="search" role="search" action="${page.link("ledger")}">
      <label for="q">${page.say("search.label")}</label>
      <input id="q" name="q" type="search" value="${page.parameter("q")}">
      <label for="day">${page.say("heading.day")}</label>
      <input id="day" name="day" size="11" placeholder="${page.say("ledger.day")}" value="${page.parameter("day")}">
      <label for="format">${page.say("heading.document")}</label>
      <select id="format" name="format">
        <option value="">${page.say("ledger.any")}</option>
        @for(var format : view.kinds())<option selected="${format.id().equals(page.parameter("format"))}">${format.id()}</option>@endfor
      </select>
      <button>${page.say("search.button")}</button>
    </form>
    @template.paging(page, view.paging())
  </div>
  <table id="orders">
    <thead><tr>@for(String heading : new String[] {"day", "document", "firm", "number", "file", "content", "state"})<th scope="col">${page.say("heading." + heading)}</th>@endfor</tr></thead>
    <tbody>
    @for(var order : view.orders())
      !{var entry = order.entry();}
      <tr>
        <td class="whole">${page.day(entry.day())}</td><td>${entry.format()}</td><td>${entry.issuer()}</td><td class="whole">${entry.number()}</td>
        <td><a href="${page.link("ledger/" + entry.id())}">${entry.fileName()}</a></td>
        <td>${OrderSheets.summary(entry, page.display())}</td><td>@template.state(page, order)</td>
      </tr>
    @endfor
    </tbody>
  </table>
  <p class="quiet">${page.say("nav.ledger")}: ${view.office().ledger().file().toString()}</p>
`)
