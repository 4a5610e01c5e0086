@import java.util.Map
@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.RegisterPages.View view
!{String from = page.parameter(page.parameter("from").isEmpty() ? "day" : "from");}
!{String to = page.parameter(page.parameter("to").isEmpty() ? "day" : "to");}
!{String title = page.say(view.paging() == null ? "ledger.register" : "nav.ledger");}
@template.layout(page = page, section = "ledger", title = title, content = @`
  <div class="title">
    <h1>${title}</h1>
    <p class="downloads">
      @if(view.paging() == null)
        <button type="button" data-print hidden>${page.say("ledger.print")}</button>
      @else
        <a id="today" href="${page.link("ledger", Map.of("day", page.day(view.today())))}">${page.say("ledger.today")}</a>
        <a id="register" href="${page.link("register", page.query())}">${page.say("ledger.for-print")}</a>
      @endif
      <a id="workbook" href="${page.link("register.xlsx", page.query())}">XLSX</a>
    </p>
  </div>
  @template.unfinished(page, view.settings().unfinishedNotice())
  @if(view.paging() == null)
    <dl class="facts">
      <div><dt>${page.say("ledger.from")}</dt><dd>${from.isEmpty() ? "—" : from}</dd></div>
      <div><dt>${page.say("ledger.to")}</dt><dd>${to.isEmpty() ? "—" : to}</dd></div>
      @if(!page.parameter("format").isEmpty())<div><dt>${page.say("heading.document")}</dt><dd>${page.parameter("format")}</dd></div>@endif
      @if(!page.parameter("q").isEmpty())<div><dt>${page.say("search.label")}</dt><dd>${page.parameter("q")}</dd></div>@endif
    </dl>
  @else
    <div class="title">
      <form class="search" role="search" action="${page.link("ledger")}">
        <label for="q">${page.say("search.label")}</label>
        <input id="q" name="q" type="search" value="${page.parameter("q")}">
        <label for="from">${page.say("ledger.from")}</label>
        <input id="from" name="from" size="11" placeholder="${page.say("ledger.day")}" value="${from}">
        <label for="to">${page.say("ledger.to")}</label>
        <input id="to" name="to" size="11" placeholder="${page.say("ledger.day")}" value="${to}">
        <label for="format">${page.say("heading.document")}</label>
        <select id="format" name="format">
          <option value="">${page.say("ledger.any")}</option>
          @for(var format : view.kinds())<option value="${format.id()}" selected="${format.id().equals(page.parameter("format"))}">${page.in(format.title())}</option>@endfor
        </select>
        <button>${page.say("search.button")}</button>
      </form>
      @template.paging(page, view.paging())
    </div>
  @endif
  !{var standing = view.totals(view.register().standing(), page);}
  !{var waiting = view.totals(view.register().waiting(), page);}
  @if(!standing.isEmpty())<div id="standing"><small>${page.say("ledger.standing")}</small>@template.facts(standing, "totals whole-list")</div>@endif
  @if(!waiting.isEmpty())<div id="waiting"><small>${page.say("ledger.waiting")}</small>@template.facts(waiting, "totals whole-list warning")</div>@endif
  <table id="orders" class="lines">
    <thead><tr>@template.lineHeadings(page)@for(String heading : new String[] {"account", "state"})<th scope="col">${page.say("heading." + heading)}</th>@endfor</tr></thead>
    <tbody>
      @for(var line : view.lines())
        !{var order = line.order();}
        <tr class="${order.cancels() != null ? "cancellation" : order.cancelledBy() != null || !order.state().isLive() ? "cancelled" : null}">
          @template.line(page, view.settings().line(order.entry(), page.display()))
          <td>${String.join(" / ", line.accounts().values())}</td>
          <td>@if(order.state() == kz.esep.orders.OrderState.ISSUED && line.stands() && !order.isUnfinished())${page.in(order.state().title())}@endif @template.state(page, order) <small>${order.maker()}</small></td>
        </tr>
      @endfor
    </tbody>
  </table>
  <p class="quiet">${page.say("nav.ledger")}: ${view.settings().ledger().toString()}</p>
`)
