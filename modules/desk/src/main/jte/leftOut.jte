@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.OrderSettings settings
@param java.util.List<kz.esep.orders.Batch.LeftOut> rows
@if(!rows.isEmpty())
  !{var paging = kz.esep.desk.internal.web.Paging.of(page, "left-out", rows.size());}
  !{String title = page.say("review.left-out", page.count(rows.size()));}
  <div id="left-out" class="title"><h2>${title}</h2>@template.paging(page, paging)</div>
  <div class="scroll short" role="region" aria-label="${title}" tabindex="0">
    <table class="lines">
      <thead><tr><th scope="col">${page.say("heading.row")}</th>@template.lineHeadings(page)</tr></thead>
      <tbody>
      @for(var row : paging.of(rows))
        <tr><th scope="row">${row.row()}</th>@template.line(page, settings.line(row.earlier(), page.display()))</tr>
      @endfor
      </tbody>
    </table>
  </div>
@endif
