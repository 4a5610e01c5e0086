@param kz.esep.desk.internal.web.Page page
@param java.util.List<kz.esep.orders.NewAccount> accounts
@if(!accounts.isEmpty())
  <div id="new-accounts" class="finding note scroll short" role="region" aria-label="${page.say("review.new-accounts")}" tabindex="0">
    <b>${page.say("review.new-accounts")}</b>
    @for(var account : accounts)<div>${page.in(account.note())}</div>@endfor
  </div>
@endif
