@import java.util.List
@param kz.esep.export.support.ShownTable sheet
@param String label
<div class="scroll" role="region" aria-label="${label}" tabindex="0">
  <table class="sheet">
    <thead><tr>@for(var heading : sheet.headings())<th scope="col" class="${heading.amount() ? "n" : ""}${heading.title().length() > 30 ? " long" : ""}">${heading.title()}</th>@endfor</tr></thead>
    <tbody>
    @for(List<String> row : sheet.rows())
      <tr>@for(int i = 0; i < row.size(); i++)<td class="${sheet.headings().get(i).amount() ? "n" : null}">${row.get(i)}</td>@endfor</tr>
    @endfor
    </tbody>
  </table>
</div>
