@import java.time.LocalDate
@import java.time.format.DateTimeFormatter
@import java.time.format.FormatStyle
@import kz.esep.desk.internal.day.ShownRemark
@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.day.DayPages.View view
!{var day = view.reading().day();}
!{LocalDate date = day.date();}
!{LocalDate today = view.archive().today();}
!{gg.jte.Content drop = @`@template.drop(page = page, action = "reports", many = true, invitation = page.say("reports.drop"), more = @`
  <input type="hidden" name="day" value="${page.here().isEmpty() ? "" : date.toString()}">
  @if(!date.equals(today))<label class="check"><input type="checkbox" name="undated" value="shown"> ${page.say("drop.undated", page.day(date))}</label>@endif
`)`;}
@template.layout(page = page, section = "reports", title = (day.attention().isEmpty() ? "" : "(" + day.attention().size() + ") ") + page.day(date), content = @`
  <p id="changed" class="finding warning" role="status" data-stamp="${view.stamp()}" data-source="${page.link("stamp")}" data-perishable hidden><a href="${page.with(java.util.Map.of())}">${page.say("day.changed")}</a></p>
  <div class="title">
    <div class="actions date">
      <nav aria-label="${page.say("day.days")}">
        <a class="button" rel="prev" href="${page.link(date.minusDays(1))}" title="${page.say("day.previous")}" aria-label="${page.say("day.previous")}">‹</a>
        <a class="button" href="${page.link("")}" aria-current="${date.equals(today) ? "date" : null}">${page.say("day.today")}</a>
        <a class="button" rel="next" href="${page.link(date.plusDays(1))}" title="${page.say("day.next")}" aria-label="${page.say("day.next")}">›</a>
      </nav>
      <h1>${page.inWords(date, DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL))}</h1>
      <button type="button" class="link" data-print hidden>${page.say("issued.print")}</button>
    </div>
    @template.searchDays(page)
  </div>
  <div class="day">
    <div>
      @template.notices(page, view.notices())
      @if(!day.attention().isEmpty())
        <section id="attention">
          <h2>${page.say("day.attention", day.attention().size())}</h2>
          @for(var remark : day.attention())@template.alarm(page, new ShownRemark(remark, page, view.archive()), view)@endfor
        </section>
      @endif
      !{var receipt = view.notices().receipt();}
      @if(!receipt.files().isEmpty())
        <details id="receipt" open="${receipt.files().stream().anyMatch(file -> !file.isPlainOn(date) || view.archive().isOrder(file))}">
          <summary>${page.say("drop.done", receipt.files().size())}
            @for(var count : receipt.counts().entrySet()) <span class="badge ${count.getKey().name()}">${page.say("outcome." + count.getKey())}: ${count.getValue()}</span>@endfor
          </summary>
          @template.taken(page, receipt.files(), date, view.archive())
        </details>
      @endif

      @if(day.reports().isEmpty())
        <p id="empty">${page.say("day.empty")}
          @if(view.reading().lastWithFiles().isPresent())
            !{LocalDate last = view.reading().lastWithFiles().get();}
            <a href="${page.link(last)}">${page.say("day.last", page.day(last))}</a>
          @endif
        </p>
        ${drop}
        <p class="quiet">${page.say("reports.empty")}</p>
      @else
        @template.dues(page, day)
      @endif

      @if(!day.notes().isEmpty())
        <section id="notes">
          <h2>${page.say("day.notes")}</h2>
          @for(var note : day.notes())
            !{var shown = new ShownRemark(note, page, view.archive());}
            @if(shown.tables().isEmpty() && note.details().isEmpty())
              <p class="${note.kind().name()}">${note.message()}</p>
            @else
              <details class="${note.kind().name()}"><summary>${note.message()}</summary>@template.difference(page, shown)</details>
            @endif
          @endfor
        </section>
      @endif
      @if(!day.reports().isEmpty())@template.files(page, day, view.archive())@endif
    </div>
    <aside>
      @if(!day.reports().isEmpty())${drop}@endif
      @template.calendar(page, view.month(), date, today)
      @for(var chart : view.charts())@template.chart(page, chart, date)@endfor
      @if(view.notices().inbox().isPresent())
        !{var inbox = view.notices().inbox().get();}
        <section id="inbox">
          <h2>${page.say("inbox.title")}</h2>
          <p>${inbox.folder().toString()}</p>
          <noscript><p><a href="${page.with(java.util.Map.of())}">${page.say("inbox.look")}</a></p></noscript>
          @if(!inbox.latest().isEmpty())
            <details><summary>${page.say("inbox.latest")}</summary>@template.taken(page, inbox.latest(), date, view.archive())</details>
          @endif
        </section>
      @endif
    </aside>
  </div>
  <p><small>${page.say("day.archive")}: ${view.archive().in(page).toString()}</small></p>
`)
