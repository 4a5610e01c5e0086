@import kz.esep.desk.internal.web.Page
@param Page page
@param kz.esep.desk.internal.archive.DecisionPages.Question view
!{var label = Page.label(view.report());}
!{String title = page.say(view.decision() + ".question", label);}
@template.layout(page = page, section = "reports", title = title, content = @`
  <h1>${title}</h1>
  <p><a href="${page.link(view.report())}">${page.in(label)}</a>, ${page.day(view.report().day())} @template.standing(page, view.report())</p>
  @for(var consequence : view.consequences())<p class="finding warning">${page.in(consequence)}</p>@endfor
  <form class="actions" method="post" action="${page.link(view.report())}/${view.decision()}" data-perishable>
    @template.token(page)
    <input type="hidden" name="revision" value="${view.revision()}">
    <input type="hidden" name="day" value="${view.shown().toString()}">
    <button id="decide" class="main">${page.say(view.decision() + ".button", label)}</button>
    <a href="${page.link(view.shown())}">${page.say("change.back")}</a>
  </form>
`)
