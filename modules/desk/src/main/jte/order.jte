@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.OrderPages.View view
!{String here = "orders/" + view.format().id();}
@template.layout(page = page, section = "orders", title = page.in(view.format().title()), content = @`
  <h1>${page.in(view.format().title())} (${view.format().id()})</h1>
  <div class="columns">
    <form id="form" method="post" action="${page.link(here + "/form")}">
      @template.origin(page)
      <h2>${page.say("order.form")}</h2>
      @if(view.hasErrors())<p class="finding error" role="alert">${page.say("order.mend")}</p>@endif
      @if(!view.start().isEmpty())<p id="start" class="finding note">${view.start()}</p>@endif
      @template.findings(page, view.findings())
      @for(var entry : view.entries())@template.entry(page, entry)@endfor
      <p class="actions"><button class="main">${page.say("order.review")}</button> <small>${page.say("order.required")}</small></p>
    </form>
    <div>
      <h2>${page.say("order.table")}</h2>
      @template.drop(page, here + "/table", false, page.say("order.drop"))
      <p><a href="${page.link(here + "/template")}">${page.say("order.template")}</a></p>
      <form id="paste" method="post" action="${page.link(here + "/rows")}" enctype="multipart/form-data">
        @template.origin(page)
        <h2><label for="rows">${page.say("order.paste")}</label></h2>
        <%-- A browser drops the first line break of a textarea. --%>
        <textarea id="rows" name="rows" rows="5" wrap="off" spellcheck="false" required aria-describedby="rows-hint" autofocus="${!view.rows().isEmpty()}">${"\n" + view.rows()}</textarea>
        <small id="rows-hint">${page.say("order.paste.hint")}</small>
        <label class="check"><input type="checkbox" name="headless" checked="${view.headless()}"> ${page.say("order.paste.headless")}</label>
        <p class="actions"><button>${page.say("order.review")}</button></p>
      </form>
    </div>
  </div>
`)
