@param kz.esep.desk.internal.web.Page page
@param java.util.List<kz.esep.core.model.Phrase> view
@template.layout(page = page, section = "", title = page.say("problem.title"), content = @`
  <h1>${page.say("problem.title")}</h1>
  @for(var reason : view)<p class="finding error" role="alert">${page.in(reason)}</p>@endfor
  <p class="actions"><a href="${page.link("")}">${page.say("nav.reports")}</a> <a href="${page.link("orders")}">${page.say("nav.orders")}</a> <a href="${page.link("ledger")}">${page.say("nav.ledger")}</a></p>
`)
