@import kz.esep.core.spi.Message
@import kz.esep.desk.internal.day.DueGroup
@param kz.esep.desk.internal.web.Page page
@param kz.esep.archive.Day day
<section id="dues">
  <h2 class="${day.dues().isEmpty() || !day.attention().isEmpty() ? null : "unseen"}">${page.say("due.title")}</h2>
  @if(!day.attention().isEmpty())
    <p class="quiet">${page.say(day.dues().isEmpty() ? "due.unknown" : "due.unsure")}</p>
  @elseif(day.dues().isEmpty())
    <p>${page.say("due.nothing")}</p>
  @endif
  @if(!day.dues().isEmpty())
    <table class="dues">
      <thead><tr>
        <th scope="col">${page.say("heading.due")}</th><th scope="col" class="n">${page.say("heading.amount")}</th><th scope="col">${page.say("heading.unit")}</th>
        <th scope="col">${page.say("heading.account")}</th><th scope="col">${page.say("heading.source")}</th>
      </tr></thead>
      @for(DueGroup group : DueGroup.of(day))
        <tbody class="${group.section().name()}">
        <tr><th scope="rowgroup" colspan="5">${group.title(page)}</th></tr>
        @for(var entry : group.entries())
          !{var due = entry.due();}
          <tr class="${due.action().name()}">
            <th scope="row">${page.say("due." + due.action())}</th>
            <td class="n">${page.amount(due.amount())}</td>
            <td>@if(due.unit().isEmpty())<small>${page.say("due.no-unit")}</small>@else${due.unit()}@endif <small>${DueGroup.terms(due, page)}</small></td>
            <td class="account">${DueGroup.account(due)}</td>
            <td><a href="${page.link(entry.report())}" title="${Message.excerpt(entry.report().name())}">${Message.excerpt(entry.report().name().replaceFirst(".*/", ""))}</a>@for(String mark : DueGroup.marks(entry)) <span class="badge ${mark}">${page.say("mark." + mark)}</span>@endfor</td>
          </tr>
        @endfor
        </tbody>
      @endfor
    </table>
  @endif
</section>
