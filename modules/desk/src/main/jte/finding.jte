@param kz.esep.desk.internal.web.Page page
@param kz.esep.core.Finding finding
@param kz.esep.desk.internal.reports.Excerpts.Excerpt line = null
<p class="finding ${finding.severity().label()}"><b>${page.say("severity." + finding.severity().label())}.</b> ${kz.esep.desk.internal.web.DeskMessages.of(finding)} <small>${finding.rule()}</small></p>
@template.excerpt(page, line)
