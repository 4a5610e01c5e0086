@import java.util.Map
@import kz.esep.archive.Loaded
@import kz.esep.core.spi.Message
@import kz.esep.desk.internal.web.Addresses
@import kz.esep.desk.internal.web.Page
@param Page page
@param java.util.List<kz.esep.desk.internal.archive.TakenFile> files
@param java.time.LocalDate shown
@param kz.esep.desk.internal.archive.DeskArchive archive
<ul class="taken scroll short">
  @for(var file : files)
    !{var report = file.loaded().report();}
    <li>
      @if(report == null)
        ${Message.excerpt(file.name())}
      @else
        <a href="${page.link(Addresses.of(report), Map.of("name", file.name().equals(report.name()) ? "" : file.name()))}">${Message.excerpt(file.name())}</a>
      @endif
      <span class="badge ${file.outcome().name()}">${page.say("outcome." + file.outcome())}</span>
      @if(report != null && file.outcome() == Loaded.Outcome.COPY) ${page.say("drop.same", Page.label(report))}@endif
      @if(report != null && !report.day().equals(shown)) <a href="${page.link(report.day())}">${page.say("drop.other-day", page.day(report.day()))}</a>@endif
      @if(archive.isOrder(file)) <small>${page.say("drop.order")}</small>@endif
      @for(var finding : file.findings()) <small>${finding.message()}</small>@endfor
    </li>
  @endfor
</ul>
