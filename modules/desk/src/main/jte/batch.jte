@import kz.esep.desk.internal.orders.OrderSheets
@import kz.esep.desk.internal.web.Paging
@param kz.esep.desk.internal.web.Page page
@param kz.esep.orders.Batch batch
@param boolean cancelling
!{String kind = page.in(batch.format().title());}
@if(!batch.orders().isEmpty())
  <section class="${cancelling ? "cancellation" : null}">
    @if(batch.orders().size() == 1)
      !{var order = batch.orders().get(0);}
      <h2>${batch.cancelledBy(order).map(number -> page.say("cancellation.of", number)).orElse(kind)}: ${String.valueOf(order.file().getFileName())}</h2>
      @template.facts(OrderSheets.facts(batch.format(), order.fields(), page.display()), "record")
    @else
      !{Paging paging = Paging.of(page, cancelling ? "cancellations" : "page", batch.orders().size());}
      !{String title = cancelling ? page.say("cancellation.several") : kind;}
      <div class="title"><h2>${title}</h2>@template.paging(page, paging)</div>
      @template.sheet(OrderSheets.rows(batch, paging, page), title)
    @endif
  </section>
@endif
