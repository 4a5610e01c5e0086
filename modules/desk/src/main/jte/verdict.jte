@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.reports.Verdict verdict
@if(verdict.errors() > 0)
  <span class="badge error">${page.say("verdict.errors", verdict.errors())}</span>
@elseif(verdict.warnings() > 0)
  <span class="badge warning">${page.say("verdict.warnings", verdict.warnings())}</span>
@else
  <span class="badge fine">${page.say("verdict.fine")}</span>
@endif
