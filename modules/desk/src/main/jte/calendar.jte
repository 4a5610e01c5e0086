@import java.time.DayOfWeek
@import java.time.LocalDate
@import java.time.format.DateTimeFormatter
@import java.time.format.TextStyle
@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.day.MonthGrid grid
@param LocalDate shown
@param LocalDate today
<nav id="calendar" aria-labelledby="month">
  <div class="title">
    <a href="${page.with("month", grid.month().minusMonths(1))}#calendar" aria-label="${page.say("calendar.previous")}">‹</a>
    <h2 id="month">${page.inWords(grid.month(), DateTimeFormatter.ofPattern("LLLL uuuu"))}</h2>
    <a href="${page.with("month", grid.month().plusMonths(1))}#calendar" aria-label="${page.say("calendar.next")}">›</a>
  </div>
  <table>
    <thead><tr>@for(DayOfWeek weekday : DayOfWeek.values())<th scope="col">${weekday.getDisplayName(TextStyle.SHORT, page.locale())}</th>@endfor</tr></thead>
    <tbody>
    @for(var week : grid.weeks())
      <tr>
        @for(LocalDate day : week)
          <td>@if(grid.has(day))<a href="${page.link(day)}" class="${grid.mark(day)}${day.equals(today) ? " today" : ""}" aria-label="${page.day(day)}: ${page.say("calendar." + grid.mark(day))}" aria-current="${day.equals(shown) ? "date" : null}">${day.getDayOfMonth()}</a>@endif</td>
        @endfor
      </tr>
    @endfor
    </tbody>
  </table>
  <p aria-hidden="true"><span class="filled">${page.say("calendar.filled")}</span> <span class="undecided">${page.say("calendar.undecided")}</span></p>
</nav>
