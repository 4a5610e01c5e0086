@import kz.esep.reconcile.Dues
@param kz.esep.desk.internal.web.Page page
@param java.util.List<kz.esep.desk.internal.reports.DaySums.Source> sources
<table class="dues">
  <thead><tr>
    <th scope="col">${page.say("heading.due")}</th><th scope="col" class="n">${page.say("heading.amount")}</th><th scope="col">${page.say("heading.unit")}</th>
    <th scope="col">${page.say("heading.account")}</th><th scope="col">${page.say("heading.source")}</th>
  </tr></thead>
  @for(var source : sources)
    !{Dues dues = source.dues();}
    !{gg.jte.Content origin = @`<a href="${page.link("reports/" + source.file().id())}">${source.file().name()}</a>@if(dues.session() > 0), ${page.say(dues.preliminary() ? "sums.preliminary" : "sums.final", dues.session())}@endif`;}
    <tbody>
    @if(!dues.certain())
      <tr><td colspan="4"><span class="badge warning">${page.say("sums.uncertain")}</span></td><td>${origin}</td></tr>
    @elseif(dues.lines().isEmpty())
      <tr><td colspan="4">${page.say(dues.session() > 0 ? "sums.nothing" : "sums.no-call")}</td><td>${origin}</td></tr>
    @endif
    @for(int i = 0; i < dues.lines().size(); i++)
      !{Dues.Line line = dues.lines().get(i);}
      <tr class="${line.kind().name()}">
        <th scope="row">${page.say("sums." + line.kind())}</th><td class="n">${page.display().amount(line.amount().toPlainString())}</td>
        <td>${line.unit()}</td><td>${line.firm()}: ${line.account()}</td><td>@if(i == 0 && dues.certain())${origin}@endif</td>
      </tr>
    @endfor
    </tbody>
  @endfor
</table>
