@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.FormField entry
!{String id = entry.name();}
!{String invalid = entry.findings().stream().anyMatch(finding -> finding.isError()) ? "true" : null;}
!{var suggestions = entry.field().type().suggestions();}
<div class="entry">
  <label for="${id}">${page.in(entry.field().title())}@if(entry.required()) <span aria-hidden="true">*</span>@endif</label>
  @if(entry.choices().isEmpty())
    <input id="${id}" name="${id}" value="${entry.value()}" list="${suggestions.isEmpty() ? null : id + "-list"}" autocomplete="${entry.field().type().kind().isNumber() ? "off" : null}"
           spellcheck="false" aria-required="${entry.required() ? "true" : null}" aria-invalid="${invalid}" aria-describedby="${id}-notes">
    @if(!suggestions.isEmpty())
      <datalist id="${id}-list">@for(String value : suggestions)<option value="${value}"></option>@endfor</datalist>
    @endif
  @else
    <select id="${id}" name="${id}" aria-required="${entry.required() ? "true" : null}" aria-invalid="${invalid}" aria-describedby="${id}-notes">
      <option value=""></option>
      @for(var choice : entry.choices().entrySet())
        <option value="${choice.getKey()}" selected="${choice.getKey().equals(entry.value())}">${choice.getValue()}</option>
      @endfor
    </select>
  @endif
  <div id="${id}-notes" class="notes">
    @for(var finding : entry.findings())@template.finding(page, finding)@endfor
    @if(entry.findings().isEmpty())<small>${entry.hint()}</small>@endif
  </div>
</div>
