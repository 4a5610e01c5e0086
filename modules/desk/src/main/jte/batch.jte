@import kz.esep.desk.internal.orders.OrderSheets
@param kz.esep.desk.internal.web.Page page
@param kz.esep.orders.Batch batch
@if(batch.orders().size() == 1)
  <h2>${page.in(batch.format().title())}: ${String.valueOf(batch.orders().get(0).file().getFileName())}</h2>
  @template.facts(OrderSheets.facts(batch.format(), batch.orders().get(0).fields(), page.display()), "record")
@else
  !{var paging = kz.esep.desk.internal.web.Paging.of(page, batch.orders().size());}
  <div class="title"><h2>${page.in(batch.format().title())}</h2>@template.paging(page, paging)</div>
  @template.sheet(OrderSheets.rows(batch, paging, page), page.say("nav.orders"))
@endif
