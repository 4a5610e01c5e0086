@import java.util.Map
@import kz.esep.desk.internal.orders.OrderSheets
@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.ReviewPages.View view
!{var state = view.state();}
!{var batch = state.result().value().orElse(null);}
!{var findings = state.result().findings();}
!{String here = "review/" + view.draft().id();}
!{String title = state.issued() ? page.say("review.done", batch.orders().size()) : page.say(batch == null ? "review.refused" : "review.title");}
@template.layout(page = page, section = "orders", title = title, content = @`
  <h1>${title}</h1>
  @if(state.issued())
    <p class="finding fine" role="status">${page.say("review.written")}</p>
  @else
    @if(state.trouble() != null)<p class="finding error" role="alert">${page.in(state.trouble())}</p>@endif
    @for(var finding : findings.subList(0, Math.min(200, findings.size())))@template.finding(page, finding)@endfor
    @if(findings.size() > 200)<p class="finding warning">${page.say("review.more", findings.size() - 200)}</p>@endif
    @if(view.has("MAYBE-UNWRITTEN"))<p><a href="${page.link("ledger")}">${page.say("unfinished.title")}</a></p>@endif
    @if(batch != null && view.newLedger())<p class="finding warning">${page.say("review.new-ledger")}</p>@endif
    @if(!state.choices().sheet().isEmpty())<p>${page.say("review.sheet")}: <b>${state.choices().sheet()}</b></p>@endif
    @if(!state.choices().skippedColumns().isEmpty())<p>${page.say("review.skipped")}: <b>${String.join(", ", state.choices().skippedColumns())}</b></p>@endif
  @endif

  @if(batch != null)
    @template.batch(page, batch)
    <div id="totals">@template.facts(OrderSheets.totals(batch, page.display()), "totals")</div>
    <dl class="facts">
      <div><dt>${page.say("review.outbox")}</dt><dd>${view.office().outbox().toString()}</dd></div>
      <div><dt>${page.say("nav.ledger")}</dt><dd>${view.office().ledger().file().toString()}</dd></div>
    </dl>
  @elseif(view.has("DUPLICATE") || view.has("UNKNOWN-COLUMN") || view.has("TABLE"))
    <form id="again" method="post" action="${page.link(here + "/again")}">
      @template.token(page)
      @if(view.draft().isOfATable())
        <details open="${!view.has("DUPLICATE")}">
          <summary>${page.say("review.reading")}</summary>
          <div class="entry"><label for="sheet">${page.say("review.sheet")}</label><input id="sheet" name="sheet" value="${state.choices().sheet()}"></div>
          <div class="entry"><label for="skipped">${page.say("review.skipped")}</label><textarea id="skipped" name="skipped" rows="3" aria-describedby="skipped-hint">${String.join("\n", state.choices().skippedColumns())}</textarea><small id="skipped-hint">${page.say("review.skipped.hint")}</small></div>
        </details>
      @endif
      @if(view.has("DUPLICATE"))<label class="check"><input type="checkbox" name="duplicates"> ${page.say("review.duplicates")}</label>@endif
      <p class="actions"><button>${page.say("review.again")}</button></p>
    </form>
  @endif

  @if(state.issued())
    <p class="actions">
      <a class="button main" href="${page.link("ledger")}">${page.say("review.to-ledger")}</a>
      <a href="${page.link("orders/" + batch.format().id())}">${page.say("review.another")}</a>
    </p>
  @else
    <div class="actions">
      @if(batch != null)
        <form method="post" action="${page.link(here + "/issue")}">
          @template.token(page)
          <input type="hidden" name="version" value="${state.version()}">
          <button id="issue" class="main">${page.say("review.issue", batch.orders().size())}</button>
        </form>
      @endif
      @if(!view.draft().form().isEmpty())
        <a href="${page.link("orders/" + view.draft().form(), Map.of("draft", view.draft().id()))}">${page.say("review.edit")}</a>
      @endif
      <form method="post" action="${page.link(here + "/discard")}">@template.token(page)<button class="link">${page.say("review.discard")}</button></form>
    </div>
  @endif
`)
