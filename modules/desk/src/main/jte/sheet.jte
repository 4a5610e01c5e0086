@import java.util.List
@param kz.esep.export.support.ShownTable sheet
@param String label
@param List<kz.esep.desk.internal.reports.TableView.Sorting> sortings = java.util.List.of()
<div class="scroll" role="region" aria-label="${label}" tabindex="0">
  <table class="sheet">
    <thead><tr>
      @for(int i = 0; i < sheet.headings().size(); i++)
        !{var heading = sheet.headings().get(i);}
        <th scope="col" class="${heading.amount() ? "n" : ""}${heading.title().length() > 30 ? " long" : ""}" aria-sort="${sortings.isEmpty() ? null : sortings.get(i).direction()}">@if(sortings.isEmpty())${heading.title()}@else<a href="${sortings.get(i).link()}">${heading.title()}</a>@endif</th>
      @endfor
    </tr></thead>
    <tbody>
    @for(List<String> row : sheet.rows())
      <tr>@for(int i = 0; i < row.size(); i++)<td class="${sheet.headings().get(i).amount() ? "n" : null}">${row.get(i)}</td>@endfor</tr>
    @endfor
    </tbody>
  </table>
</div>
