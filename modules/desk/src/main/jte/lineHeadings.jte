@param kz.esep.desk.internal.web.Page page
<th scope="col">${page.say("heading.day")}</th><th scope="col" class="n">${page.say("heading.amount")}</th>
@for(String heading : new String[] {"content", "document", "firm", "number", "file"})<th scope="col">${page.say("heading." + heading)}</th>@endfor
