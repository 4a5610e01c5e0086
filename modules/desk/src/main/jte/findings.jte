@import kz.esep.core.Finding
@import kz.esep.desk.internal.reports.Excerpts.Excerpt
@import kz.esep.desk.internal.web.FindingGroup
@import kz.esep.desk.internal.web.DeskMessages
@param kz.esep.desk.internal.web.Page page
@param java.util.List<Finding> findings
@param java.util.Map<Finding, Excerpt> lines = java.util.Map.of()
@for(FindingGroup group : FindingGroup.of(findings))
  !{Finding first = group.first();}
  @if(group.findings().size() == 1)
    @template.finding(page, first, lines.get(first))
  @else
    !{var shown = group.shownOn(page);}
    <details id="${group.id()}" class="group ${first.severity().label()}" open="${group.isOpen(page)}">
      <summary><b>${page.say(first.isError() ? "verdict.errors" : "verdict.warnings", page.count(group.findings().size()))}</b> <small>${first.rule()}</small> <span class="sample">${page.say("findings.first", DeskMessages.phrase(first))}</span></summary>
      <div class="scroll" role="region" aria-label="${first.rule()}" tabindex="0">
        @for(Finding finding : shown)<p>${DeskMessages.of(finding)}</p>@template.excerpt(page, lines.get(finding))@endfor
      </div>
      @if(shown.size() < group.findings().size())@template.paging(page, group.paging(page))@endif
    </details>
  @endif
@endfor
