@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.reports.Excerpts.Excerpt line
@if(line != null)<pre><span class="line">${page.say("report.line", line.line())}</span>${line.before()}<mark>${line.marked()}</mark>${line.after()}</pre>@endif
