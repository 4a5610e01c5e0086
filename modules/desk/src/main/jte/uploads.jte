@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.reports.UploadPages.FirstPage view
!{var files = view.files();}
@template.layout(page = page, section = "reports", title = page.say("nav.reports"), content = @`
  @template.unfinished(page, view.unfinished())
  <h1 class="${files.verdicts().isEmpty() ? null : "unseen"}">${page.say("nav.reports")}</h1>
  @if(!files.sums().byDay().isEmpty())
    <section id="sums">
      @for(var day : files.sums().byDay().entrySet())
        @if(day.getKey().equals(files.sums().byDay().firstKey()))
          <h2>${page.say("sums.title", page.day(day.getKey()))}</h2>
          @template.dues(page, day.getValue())
        @else
          <details><summary>${page.say("sums.title", page.day(day.getKey()))}</summary>@template.dues(page, day.getValue())</details>
        @endif
      @endfor
      @if(!files.sums().uncounted().isEmpty())
        <p class="finding warning">${page.say("sums.uncounted", files.sums().uncounted().size())}</p>
      @endif
    </section>
  @endif

  @if(files.unsettledPairs() > 0)
    <p class="finding warning"><a href="#pairs">${page.say("pairs.unsettled", files.unsettledPairs())}</a></p>
  @endif

  @template.drop(page, "reports", true, page.say("reports.drop"))

  @if(files.verdicts().isEmpty())
    <p class="quiet">${page.say("reports.empty")}</p>
  @else
    <form id="files" method="post" action="${page.link("reports/remove")}">
      @template.token(page)
      <div class="title"><h2>${page.say("reports.files")}</h2><button name="id" value="all" class="link">${page.say("reports.clear")}</button></div>
      <table>
        <thead><tr><th scope="col">${page.say("heading.file")}</th><th scope="col">${page.say("heading.document")}</th><th scope="col">${page.say("heading.verdict")}</th><td></td></tr></thead>
        <tbody>
        @for(var verdict : files.verdicts())
          <tr>
            <td><a href="${page.link("reports/" + verdict.file().id())}">${verdict.file().name()}</a></td>
            <td>${verdict.format() == null ? page.say("reports.unknown") : page.in(verdict.format().title())}</td>
            <td>@template.verdict(page, verdict)</td>
            <td class="n"><button name="id" value="${verdict.file().id()}" class="link" aria-label="${page.say("reports.remove")}: ${verdict.file().name()}">${page.say("reports.remove")}</button></td>
          </tr>
        @endfor
        </tbody>
      </table>
    </form>
  @endif

  @if(!files.pairs().isEmpty())
    <section id="pairs">
      <h2>${page.say("pairs.title")}</h2>
      @for(var pair : files.pairs())
        !{var compared = pair.outcome().comparison().orElse(null);}
        <h3>${page.say("pairs.files", pair.one().name(), pair.other().name())}
          @if(compared == null)
            <span class="badge warning">${page.say("pairs.not-compared")}</span>
          @elseif(pair.outcome().agrees())
            <span class="badge fine">${page.say("pairs.agree")}</span>
          @else
            <span class="badge error">${page.say("pairs.differ", compared.differences().size())}</span>
          @endif
        </h3>
        @if(compared == null)
          <p>${String.join(" ", pair.obstacles())}</p>
        @else
          @if(!pair.outcome().agrees())@template.sheet(pair.differences(page), page.say("pairs.title"))@endif
          <p class="quiet">${String.join(" ", compared.notes())}</p>
        @endif
      @endfor
    </section>
  @endif
`)
