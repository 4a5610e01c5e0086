@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.ApprovalPages.Listing view
@template.layout(page = page, section = "approvals", title = page.say("nav.approvals"), content = @`
  <h1 data-perishable>${page.say("nav.approvals")}</h1>
  @if(view.batches().isEmpty())
    <p>${page.say("approval.none")}</p>
  @else
    <table id="batches" class="lines">
      <thead><tr>@for(String heading : new String[] {"batch", "time", "maker", "document", "content", "note"})<th scope="col">${page.say("heading." + heading)}</th>@endfor</tr></thead>
      <tbody>
        @for(var waiting : view.batches())
          <tr>
            <td class="whole"><a href="${page.link("approvals/" + waiting.id())}">${page.say("approval.title", waiting.id())}</a></td>
            <td class="whole">${page.time(waiting.preparedAt())}</td><td>${waiting.maker()}</td>
            <td>${page.in(waiting.batch().format().title())}, ${page.say("ledger.count", page.count(waiting.batch().orders().size()))}</td>
            <td>@template.totals(page, waiting.batch(), "facts")</td>
            <td>
              @if(!waiting.findings().isEmpty())<span class="badge warning">${page.say("verdict.warnings", page.count(waiting.findings().size()))}</span>@endif
              @if(waiting.maker().equals(view.access().login()))<span class="badge">${page.say("approval.yours")}</span>@endif
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @if(!view.ended().isEmpty())
    <h2>${page.say("approval.latest")}</h2>
    @template.log(page, view.ended(), "ended")
  @endif
`)
