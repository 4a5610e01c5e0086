@import java.util.Map
@import kz.esep.desk.internal.web.Addresses
@import kz.esep.desk.internal.web.Page
@param Page page
@param kz.esep.desk.internal.day.ShownRemark shown
@param kz.esep.desk.internal.day.DayPages.View view
!{var remark = shown.remark();}
!{String date = view.reading().day().date().toString();}
<article>
  <p><b>${page.say("remark." + remark.kind())}.</b> ${remark.message()}</p>
  @template.difference(page, shown)
  @for(var report : shown.undecided())
    <form class="actions" method="post" action="${page.link(report)}/accept">
      @template.token(page)
      <input type="hidden" name="revision" value="${view.revision()}">
      <input type="hidden" name="day" value="${date}">
      @if(view.reading().losing().contains(report.id()))
        <a class="button main" href="${page.link(Addresses.of(report) + "/accept", Map.of("day", date))}">${page.say("accept.button", Page.label(report))}…</a>
      @else
        <button class="main">${page.say(remark.kind() == kz.esep.archive.Remark.Kind.REFUSED ? "accept.refusal" : "accept.button", Page.label(report))}</button>
      @endif
      <a class="button" href="${page.link(Addresses.of(report) + "/remove", Map.of("day", date))}">${page.say("remove.button", Page.label(report))}…</a>
    </form>
  @endfor
</article>
