@param kz.esep.desk.internal.web.Page page
@param kz.esep.archive.ArchivedReport report
@if(report.replacedBy() != null)
  <a class="badge" href="${page.link("reports/" + report.replacedBy())}">${page.say("standing.REPLACED", report.replacedBy())}</a>
@else
  <span class="badge ${report.state().name()}">${page.say("standing." + report.state())}</span>
@endif
@if(report.accepted()) <span class="badge">${page.say("mark.accepted")}</span>@endif
@if(report.dayAssumed()) <span class="badge">${page.say("mark.assumed")}</span>@endif
