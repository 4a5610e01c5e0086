@import java.util.Map
@import kz.esep.desk.internal.web.Addresses
@import kz.esep.desk.internal.web.Page
@param Page page
@param kz.esep.desk.internal.reports.SearchPage.View view
@template.layout(page = page, section = "reports", title = page.say("find.title"), content = @`
  <h1>${page.say("find.title")}</h1>
  @template.searchDays(page)
  <p class="quiet">${page.say("find.text")}</p>
  @if(!view.hits().isEmpty())
    <table id="hits">
      <thead><tr><th scope="col">${page.say("heading.day")}</th><th scope="col">${page.say("heading.file")}</th><th scope="col">${page.say("heading.document")}</th><th scope="col" class="n">${page.say("report.rows")}</th></tr></thead>
      <tbody>
      @for(var hit : view.hits())
        <tr>
          <td class="whole"><a href="${page.link(hit.report().day())}">${page.day(hit.report().day())}</a></td>
          <td><a href="${page.link(Addresses.of(hit.report()), Map.of("q", page.parameter("q").strip()))}">${page.in(Page.label(hit.report()))}</a></td>
          <td>${view.archive().title(hit.report(), page)}</td>
          <td class="n">${page.in(page.count(hit.rows()))}</td>
        </tr>
      @endfor
      </tbody>
    </table>
    @if(view.more())<p class="finding warning">${page.say("find.more", view.hits().size())}</p>@endif
  @elseif(!page.parameter("q").isBlank())
    <p>${page.say("find.none")}</p>
  @endif
`)
