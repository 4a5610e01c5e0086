@import kz.esep.desk.internal.day.CashChart
@param kz.esep.desk.internal.web.Page page
@param CashChart chart
@param java.time.LocalDate shown
!{String title = page.say("chart.title", chart.currency());}
<section class="chart">
  <h2>${title}</h2>
  <svg viewBox="0 -16 ${CashChart.WIDTH} ${CashChart.HEIGHT + 48}" role="img" aria-label="${title}. ${page.say("chart.range", page.amount(chart.bottom()), page.amount(chart.top()))}">
    <text y="-5">${page.amount(chart.top())}</text>
    <text y="${CashChart.HEIGHT + 13}">${page.amount(chart.bottom())}</text>
    <path class="edge" d="M0 0H${CashChart.WIDTH}M0 ${CashChart.HEIGHT}H${CashChart.WIDTH}"/>
    @for(var bar : chart.bars())
      <rect class="${bar.net().signum() < 0 ? "out" : "in"}" x="${bar.x() + 1}" y="${bar.y()}" width="${CashChart.STEP - 2}" height="${bar.height()}"><title>${page.day(bar.day())}: ${page.amount(bar.net())}</title></rect>
    @endfor
    <path d="M0 ${chart.zeroLine()}H${CashChart.WIDTH}"/>
    <text y="${CashChart.HEIGHT + 29}">${page.day(chart.first())}</text>
    <text y="${CashChart.HEIGHT + 29}" x="${CashChart.WIDTH}" text-anchor="end">${page.day(shown)}</text>
  </svg>
  <details>
    <summary>${page.say("chart.amounts")}</summary>
    <p class="quiet">${page.say("chart.text")}</p>
    <table>
      @for(var bar : chart.bars())<tr><th scope="row"><a href="${page.link(bar.day())}">${page.day(bar.day())}</a></th><td class="n">${page.amount(bar.net())}</td></tr>@endfor
    </table>
  </details>
</section>
