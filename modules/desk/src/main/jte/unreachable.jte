@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.day.DayPages.Unreachable view
@template.layout(page = page, section = "reports", title = page.say("unreachable.title"), content = @`
  <h1>${page.say("unreachable.title")}</h1>
  @template.notices(page, view.notices())
  <p class="finding error" role="alert">${page.in(view.reason())}</p>
  <p>${page.say("unreachable.text")}</p>
  <p class="actions"><a class="button main" href="${page.link(page.here())}">${page.say("unreachable.again")}</a> <a href="${page.link("orders")}">${page.say("nav.orders")}</a> <a href="${page.link("ledger")}">${page.say("nav.ledger")}</a></p>
`)
