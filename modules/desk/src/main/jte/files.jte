@import kz.esep.desk.internal.web.Page
@param Page page
@param kz.esep.archive.Day day
@param kz.esep.desk.internal.archive.DeskArchive archive
<section id="files">
  <h2>${page.say("reports.files")}</h2>
  <table class="lines">
    <thead><tr><th scope="col">${page.say("heading.file")}</th><th scope="col">${page.say("heading.document")}</th><th scope="col">${page.say("heading.state")}</th><td></td></tr></thead>
    <tbody>
    @for(var report : day.reports())
      <tr>
        <td><a href="${page.link(report)}">${page.in(Page.label(report))}</a></td>
        <td>${archive.title(report, page)}</td>
        <td>@template.standing(page, report)@if(report.warnings() > 0) <span class="badge warning">${page.say("verdict.warnings", report.warnings())}</span>@endif</td>
        <td class="n"><a class="remove" href="${page.link(report)}/remove" aria-label="${page.say("remove.button", Page.label(report))}">${page.say("reports.remove")}</a></td>
      </tr>
    @endfor
    </tbody>
  </table>
</section>
