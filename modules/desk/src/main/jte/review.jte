@import kz.esep.desk.internal.orders.OrderSheets
@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.ReviewPages.View view
!{var state = view.state();}
!{var batch = state.result().value().orElse(null);}
!{boolean cancels = batch != null && !batch.cancellations().orders().isEmpty();}
!{String here = "review/" + view.draft().id();}
!{String title = batch == null ? page.say(view.draft().isACancellation() ? "review.refused.cancellation" : "review.refused") : state.issued() && state.needsApproval() ? page.say("review.waits", batch.waiting()) : OrderSheets.say(page, state.issued() ? "review.done" : "review.title", batch);}
@template.layout(page = page, section = "orders", title = title, content = @`
  <h1 data-perishable class="${cancels ? "cancelling" : null}">${title}</h1>
  @if(state.trouble() != null)<p class="finding error" role="alert">${page.in(state.trouble())}</p>@endif
  @if(batch != null)
    <div id="totals">@template.totals(page, batch)</div>
    @if(!batch.leftOut().isEmpty())<p><a href="#left-out">${page.say("review.left-out", page.count(batch.leftOut().size()))}</a></p>@endif
  @endif

  @if(!state.issued())
    @template.findings(page, state.result().findings())
    @template.newAccounts(page, state.newAccounts())
    @template.unfinished(page, view.settings().unfinishedNotice())
    @if(batch != null && view.newLedger())<p class="finding warning">${page.say("review.new-ledger")}</p>@endif
    @template.choices(page, view)
  @elseif(state.needsApproval())
    <p class="finding warning" role="status">${page.say("review.waits.text")} <a href="${page.link("approvals/" + batch.waiting())}">${page.say("approval.title", batch.waiting())}</a></p>
  @elseif(!batch.orders().isEmpty())
    <p class="finding fine" role="status">${page.say("review.written")}@if(cancels) ${page.say("review.written.cancellations")}@endif</p>
  @endif

  @if(batch != null)
    @template.batch(page, batch.cancellations(), true)
    @template.batch(page, batch.newOrders(), false)
    @template.leftOut(page, view.settings(), batch.leftOut())
    <dl class="facts">
      @if(!state.needsApproval())<div><dt>${page.say("review.outbox")}</dt><dd>${view.settings().outbox().toString()}</dd></div>@endif
      <div><dt>${page.say("nav.ledger")}</dt><dd>${view.settings().ledger().toString()}</dd></div>
    </dl>
  @endif

  @if(state.issued())
    <p class="actions">
      <a class="button main" href="${page.link("ledger")}">${page.say("review.to-ledger")}</a>
      <a href="${page.link("orders/" + batch.format().id())}">${page.say("review.another")}</a>
    </p>
  @else
    <div class="actions">
      @if(batch != null && !batch.orders().isEmpty())
        <form method="post" action="${page.link(here + "/issue")}">
          @template.token(page)
          <input type="hidden" name="version" value="${state.version()}">
          <button id="issue" class="${state.issuedAlready() == 0 ? "main" : ""}${cancels ? " cancelling" : ""}">${state.needsApproval() ? page.say("review.prepare", page.count(batch.orders().size())) : OrderSheets.say(page, "review.issue", batch)}</button>
        </form>
      @endif
      @if(!view.draft().isACancellation())
        <form method="post" action="${page.link(here + "/change")}">@template.token(page)<button id="change" class="link">${page.say("review.edit")}</button></form>
      @endif
      <form method="post" action="${page.link(here + "/discard")}">@template.token(page)<button class="link">${page.say("review.discard")}</button></form>
    </div>
  @endif
`)
