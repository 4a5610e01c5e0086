@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.LedgerPages.Listing view
@template.layout(page = page, section = "ledger", title = page.say("nav.ledger"), content = @`
  <div class="title"><h1>${page.say("nav.ledger")}</h1><button type="button" data-print hidden>${page.say("ledger.print")}</button></div>
  @template.unfinished(page, view.settings().unfinishedNotice())
  <div class="title">
    <form class="search" role="search" action="${page.link("ledger")}">
      <label for="q">${page.say("search.label")}</label>
      <input id="q" name="q" type="search" value="${page.parameter("q")}">
      <label for="day">${page.say("heading.day")}</label>
      <input id="day" name="day" size="11" placeholder="${page.say("ledger.day")}" value="${page.parameter("day")}">
      <label for="format">${page.say("heading.document")}</label>
      <select id="format" name="format">
        <option value="">${page.say("ledger.any")}</option>
        @for(var format : view.kinds())<option value="${format.id()}" selected="${format.id().equals(page.parameter("format"))}">${page.in(format.title())}</option>@endfor
      </select>
      <button>${page.say("search.button")}</button>
    </form>
    @template.paging(page, view.paging())
  </div>
  <table id="orders" class="lines">
    <thead><tr>@template.lineHeadings(page)<th scope="col">${page.say("heading.state")}</th></tr></thead>
    <tbody>
    @for(var order : view.orders())
      <tr class="${order.cancels() != null ? "cancellation" : order.cancelledBy() != null ? "cancelled" : null}">
        @template.line(page, view.settings().line(order.entry(), page.display()))<td>@template.state(page, order)</td>
      </tr>
    @endfor
    </tbody>
  </table>
  <p class="quiet">${page.say("nav.ledger")}: ${view.settings().ledger().file().toString()}</p>
`)
