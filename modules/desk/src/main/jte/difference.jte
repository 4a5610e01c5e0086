@import kz.esep.desk.internal.web.Page
@param Page page
@param kz.esep.desk.internal.day.ShownRemark shown
@for(var table : shown.tables())@template.sheet(table, page.say("heading.difference"))@endfor
@if(!shown.remark().details().isEmpty())<ul>@for(String line : shown.remark().details())<li>${line}</li>@endfor</ul>@endif
@if(!shown.remark().reports().isEmpty())
  <p class="sources">${page.say("day.open")}: @for(var report : shown.remark().reports()) <a href="${page.link(report)}">${page.in(Page.label(report))}</a>@endfor</p>
@endif
