@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.ApprovalPages.View view
!{var waiting = view.waiting();}
!{var batch = waiting.batch();}
!{var decision = waiting.decision();}
!{String here = "approvals/" + waiting.id();}
!{String title = page.say("approval.title", waiting.id()) + ": " + page.in(decision == null ? kz.esep.orders.OrderState.WAITING.title() : decision.event().title());}
@template.layout(page = page, section = "approvals", title = title, content = @`
  <h1 data-perishable class="${batch.cancellations().orders().isEmpty() ? null : "cancelling"}">${title}</h1>
  @if(view.outcome() != null)
    <p id="outcome" class="finding ${view.outcome().done() ? "fine" : "error"}" role="alert">${page.in(view.outcome().words())}</p>
  @endif
  <p>${page.say("approval.prepared", waiting.maker(), page.time(waiting.preparedAt()))}</p>
  <div id="totals">@template.totals(page, batch, "totals whole-list")</div>
  @if(decision == null)
    @template.findings(page, waiting.findings())
    @template.newAccounts(page, waiting.newAccounts())
  @else
    @template.log(page, java.util.List.of(decision), "decision")
  @endif
  @template.batch(page, batch.cancellations(), true)
  @template.batch(page, batch.newOrders(), false)
  @if(decision == null)
    @if(view.isOwn())
      <p class="quiet">${page.say("approval.own")}</p>
    @elseif(view.access().approver() && waiting.isApprovable())
      <form method="post" action="${page.link(here + "/approve")}">
        @template.token(page)
        <input type="hidden" name="press" value="${view.press()}">
        <p class="actions"><button id="approve" class="main">${page.say("approval.approve", page.count(batch.orders().size()))}</button> <small>${page.say("review.outbox")}: ${view.outbox().toString()}</small></p>
      </form>
    @endif
    @if(view.isOwn() || view.access().approver())
      <form class="search" method="post" action="${page.link(here + "/reject")}">
        @template.token(page)
        <input type="hidden" name="press" value="${view.press()}">
        @if(view.isOwn())<input type="hidden" name="withdraw" value="on">@endif
        <label for="reason">${page.say("approval.reason")}</label>
        <input id="reason" name="reason" size="50" required="${!view.isOwn()}">
        <button id="reject">${page.say(view.isOwn() ? "approval.withdraw" : "approval.reject")}</button>
      </form>
    @endif
  @endif
`)
