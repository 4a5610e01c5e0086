@param kz.esep.desk.internal.web.Page page
@param java.util.List<kz.esep.core.model.Descriptor> view
@template.layout(page = page, section = "orders", title = page.say("nav.orders"), content = @`
  <h1>${page.say("nav.orders")}</h1>
  <p>${page.say("orders.intro")}</p>
  <ul class="kinds">
    @for(var format : view)
      <li><a href="${page.link("orders/" + format.id())}">${page.in(format.title())} (${format.id()})</a><p>${page.in(format.body().description())}</p></li>
    @endfor
  </ul>
`)
