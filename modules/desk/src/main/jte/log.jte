@param kz.esep.desk.internal.web.Page page
@param java.util.List<kz.esep.orders.LogEntry> lines
@param String id
<table id="${id}" class="lines">
  <thead><tr>@for(String heading : new String[] {"time", "who", "event", "note"})<th scope="col">${page.say("heading." + heading)}</th>@endfor</tr></thead>
  <tbody>
    @for(var line : lines)
      <tr>
        <td class="whole">${page.time(line.at())}</td><td>${line.who()}</td>
        <td>@if(line.order() == null && line.batch() != null)<a href="${page.link("approvals/" + line.batch())}">${page.say("approval.title", line.batch())}</a>: @endif${page.in(line.event().title())}</td>
        <td>${line.note()}</td>
      </tr>
    @endfor
  </tbody>
</table>
