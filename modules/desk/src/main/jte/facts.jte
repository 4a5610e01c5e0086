@param java.util.List<kz.esep.desk.internal.web.Fact> facts
@param String style = "facts"
<dl class="${style}">@for(var fact : facts)<div><dt>${fact.title()}</dt><dd>${fact.value()}</dd></div>@endfor</dl>
