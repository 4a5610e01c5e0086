@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.LedgerPages.Order view
!{var entry = view.detail().entry();}
@template.layout(page = page, section = "ledger", title = entry.fileName(), content = @`
  @if(view.detail().cancels() == null)
    <h1>${entry.fileName()}</h1>
  @else
    <h1 class="cancelling">${page.say("cancellation.of", view.detail().cancels())}: ${entry.fileName()}</h1>
  @endif
  <p>${page.say("issued.on", page.day(entry.day()))} @template.state(page, view.detail())</p>
  @if(!entry.written())
    <p class="finding warning"><a href="${page.link("recovery", java.util.Map.of("order", String.valueOf(entry.id())))}">${page.say("unfinished.this")}</a></p>
  @endif
  @template.facts(view.facts(), "record")
  <form method="post" action="${page.link("ledger/" + entry.id() + "/cancel")}">
    @template.origin(page)
    @if(view.cancellable() && !view.entries().isEmpty())
      <h2>${page.say("issued.values")}</h2>
      @for(var each : view.entries())@template.entry(page, each)@endfor
    @endif
    <p class="actions">
      <a class="button main" href="${page.link("ledger/" + entry.id() + "/print")}" target="_blank" rel="noopener">${page.say("issued.print")}</a>
      @if(view.cancellable())<button id="cancel">${page.say("issued.cancel")}</button>@endif
    </p>
  </form>
`)
