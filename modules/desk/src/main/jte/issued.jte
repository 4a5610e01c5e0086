@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.LedgerPages.Order view
!{var entry = view.detail().entry();}
@template.layout(page = page, section = "ledger", title = entry.fileName(), content = @`
  @if(view.detail().cancels() == null)
    <h1>${entry.fileName()}</h1>
  @else
    <h1 class="cancelling">${page.say("cancellation.of", view.detail().cancels())}: ${entry.fileName()}</h1>
  @endif
  <p>${page.say(view.detail().state().wasIssued() ? "issued.on" : "issued.prepared", page.day(entry.day()))} @template.state(page, view.detail())</p>
  @for(var warning : view.warnings())<p class="finding warning" role="alert">${page.in(warning)}</p>@endfor
  @if(view.detail().isUnfinished())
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
      @if(view.detail().state().wasIssued())<a class="button main" href="${page.link("ledger/" + entry.id() + "/print")}" target="_blank" rel="noopener">${page.say("issued.print")}</a>@endif
      @if(view.access().clerk() && view.detail().cancels() == null)
        <a id="repeat" class="button" href="${page.link("orders/" + entry.format(), java.util.Map.of("repeat", String.valueOf(entry.id())))}">${page.say("issued.repeat")}</a>
      @endif
      @if(view.detail().batch() != null)<a href="${page.link("approvals/" + view.detail().batch())}">${page.say("approval.title", view.detail().batch())}</a>@endif
      @if(view.cancellable())<button id="cancel">${page.say("issued.cancel")}</button>@endif
    </p>
  </form>
  <h2>${page.say("issued.history")}</h2>
  @template.log(page, view.history(), "history")
  @if(!view.marks().isEmpty())
    <form class="search" method="post" action="${page.link("ledger/" + entry.id() + "/mark")}">
      @template.token(page)
      <label for="state">${page.say("issued.mark")}</label>
      <select id="state" name="state" required>
        <option value=""></option>
        @for(var mark : view.marks())<option value="${mark.word()}">${page.in(mark.title())}</option>@endfor
      </select>
      <label for="note">${page.say("heading.note")}</label>
      <input id="note" name="note" size="40">
      <button id="mark">${page.say("issued.mark.button")}</button>
    </form>
  @endif
`)
