@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.reports.ReportPages.Ready view
@template.layout(page = page, section = "reports", title = page.say("ready.title"), content = @`
  <h1>${page.say("ready.title")}</h1>
  <p>${page.say("ready.text")}</p>
  <p class="actions"><a class="button main" href="${page.link(view.report())}" autofocus>${page.say("ready.back")}</a> <a href="${view.link()}">${page.say("ready.again")}</a></p>
`)
