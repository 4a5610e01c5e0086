@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.web.Paging paging
<nav class="paging" aria-label="${page.say("paging.title")}">
  <span>@if(paging.rows() == 0)${page.say("paging.none")}@else${page.say("paging.rows", page.count(paging.skipped() + 1), page.count(paging.end()), page.count(paging.rows()))}@endif</span>
  @if(paging.page() > 1)
    <a href="${page.with(paging.parameter(), 1)}">${page.say("paging.first")}</a>
    <a href="${page.with(paging.parameter(), paging.page() - 1)}" rel="prev">${page.say("paging.previous")}</a>
  @endif
  @if(paging.page() < paging.last())
    <a href="${page.with(paging.parameter(), paging.page() + 1)}" rel="next">${page.say("paging.next")}</a>
    <a href="${page.with(paging.parameter(), paging.last())}">${page.say("paging.last")}</a>
  @endif
</nav>
