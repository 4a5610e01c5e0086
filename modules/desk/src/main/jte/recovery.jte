@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.RecoveryPages.View view
!{var missing = view.missing();}
!{int all = view.inPlace().size() + missing.size();}
@template.layout(page = page, section = "ledger", title = page.say("unfinished.title"), content = @`
  <h1 data-perishable>${page.say("unfinished.title")}</h1>
  @if(view.outcome() != null)
    !{var done = view.outcome().recovery();}
    <p class="finding ${done.findings().isEmpty() ? "fine" : "warning"}" role="status">${page.say("unfinished.done", page.count(done.written().size()), page.count(done.inPlace().size() + done.confirmed().size()))}</p>
    @template.findings(page, done.findings())
  @endif
  @if(all == 0)
    <p>${page.say("unfinished.none")}</p>
    <p class="actions"><a class="button main" href="${page.link("ledger")}">${page.say("review.to-ledger")}</a></p>
  @else
    <p>${page.say("unfinished.counts", page.count(all), page.count(view.inPlace().size()), page.count(missing.size()))}</p>
    <form method="post" action="${page.link("recovery")}" enctype="multipart/form-data">
      @template.token(page)
      <input type="hidden" name="press" value="${view.press()}">
      <input type="hidden" name="in-place" value="${view.ids(view.inPlace())}">
      <input type="hidden" name="missing" value="${view.ids(missing)}">
      @if(missing.isEmpty())
        <p class="actions"><button id="arrived" class="main">${page.say("unfinished.confirm")}</button></p>
      @else
        !{var paging = kz.esep.desk.internal.web.Paging.of(page, missing.size());}
        <p class="finding warning">${page.say("unfinished.text")}</p>
        <p class="actions">
          <button id="write" name="write" value="all">${page.say("unfinished.write", page.count(missing.size()))}</button>
          <button id="arrived" name="arrived" value="${missing.get(missing.size() - 1).id()}">${page.say("unfinished.arrived")}</button>
        </p>
        <div class="title"><h2>${page.say("unfinished.missing")}</h2>@template.paging(page, paging)</div>
        <table class="lines">
          <thead><tr>@template.lineHeadings(page)<td></td></tr></thead>
          <tbody>
          @for(var entry : paging.of(missing))
            <tr>
              @template.line(page, view.settings().line(entry, page.display()))
              <td>@if(missing.size() > 1)<button class="link" name="arrived" value="${entry.id()}">${page.say("unfinished.up-to")}</button>@endif</td>
            </tr>
          @endfor
          </tbody>
        </table>
      @endif
    </form>
  @endif
`)
