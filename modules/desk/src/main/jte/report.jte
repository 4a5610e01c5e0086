@import java.util.Map
@import kz.esep.archive.ArchivedReport.State
@import kz.esep.export.Target
@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.reports.ReportPages.View view
!{var verdict = view.verdict();}
!{var report = view.report();}
!{String here = kz.esep.desk.internal.web.Addresses.of(report);}
@template.layout(page = page, section = "reports", title = verdict.file().name(), content = @`
  <h1>${verdict.format() == null ? page.say("reports.unknown") : page.in(verdict.format().title())}</h1>
  <div class="title">
    <p data-perishable>#${report.id()} ${verdict.file().name()}, <a href="${page.link(report.day())}">${page.day(report.day())}</a> @template.standing(page, report) @template.verdict(page, verdict)</p>
    <nav class="downloads" aria-label="${page.say("report.download")}">${page.say("report.download")}:
      @if(view.table() != null)
        @for(Target target : Target.values())
          <a href="${page.link(here + "/prepare/" + target.extension(), Map.of("table", page.parameter("table")))}">${target.name()}</a>
        @endfor
      @endif
      <a href="${page.link(here + "/original")}">${page.say("report.original")}</a>
      <a class="button" href="${page.link(here + "/remove")}">${page.say("reports.remove")}…</a>
    </nav>
  </div>
  @if(report.state() == State.REPLACED || report.state() == State.UNCLEAR)
    <p class="finding warning">${page.say("report.uncounted")} <a href="${page.link(here + "/accept")}">${page.say("report.choose")}…</a></p>
  @endif

  @if(!verdict.findings().isEmpty())
    <details id="findings" open="${view.opensWithFindings(page)}">
      <summary>${page.say("report.findings", verdict.findings().size())}</summary>
      @template.findings(page, verdict.findings(), verdict.lines())
    </details>
  @endif

  @if(view.table() == null)
    <p>${page.say("report.unreadable")}</p>
  @else
    @if(verdict.contents().tables().size() > 1)
      <nav class="tabs" aria-label="${page.say("report.tables")}">
        @for(var table : verdict.contents().tables())
          <a href="${page.link(here, Map.of("table", table.table().name()))}" aria-current="${table.table().name().equals(view.tableName()) ? "true" : null}">${page.in(table.table().place().block().title())}</a>
        @endfor
      </nav>
    @endif
    @if(view.table().sheet() != null && !view.table().shared().isEmpty())<small>${page.say("report.shared")}</small>@endif
    @template.facts(facts = view.table().shared(), style = view.table().sheet() == null ? "record" : "facts")
    @if(view.table().sheet() != null)
      <div class="title">
        <form class="search" role="search" action="${page.link(here)}">
          @for(String kept : new String[] {"table", "sort", "order"})<input type="hidden" name="${kept}" value="${page.parameter(kept)}">@endfor
          <label for="q">${page.say("search.label")}</label>
          <input id="q" name="q" type="search" value="${page.parameter("q")}">
          <button>${page.say("search.button")}</button>
        </form>
        @template.paging(page, view.table().paging())
      </div>
      <div id="rows">@template.sheet(view.table().sheet(), page.say("report.rows"), view.table().sortings())</div>
      !{var totals = verdict.contents().totals();}
      !{var sheets = totals.sheets(page.display());}
      <section id="totals">
        @if(!sheets.isEmpty())<h2>${page.say("report.totals")}</h2>@endif
        <div class="beside">@for(var sheet : sheets)@template.sheet(sheet, page.say("report.totals"))@endfor</div>
        <p>${totals.caveat(page.display())}</p>
      </section>
    @endif
  @endif
`)
