@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.ReviewPages.View view
!{var chosen = view.state().choices();}
!{String action = page.link("review/" + view.draft().id() + "/again");}
!{String skipped = String.join("\n", chosen.skippedColumns());}
!{gg.jte.Content sameReading = @`@template.token(page)<input type="hidden" name="sheet" value="${chosen.sheet()}"><input type="hidden" name="skipped" value="${skipped}">`;}
@if(!chosen.sheet().isEmpty())<p>${page.say("review.sheet")}: <b>${chosen.sheet()}</b></p>@endif
@if(!skipped.isEmpty())<p>${page.say("review.skipped")}: <b>${String.join(", ", chosen.skippedColumns())}</b></p>@endif
@if(view.state().issuedAlready() > 0)
  <form class="actions" method="post" action="${action}">
    ${sameReading}
    <button id="only-new" class="main" name="only-new" value="on">${page.say("review.only-new")}</button>
    <span>${page.say("review.only-new.hint", page.count(view.state().issuedAlready()))}</span>
  </form>
@endif
@if(view.refusedRepeats() > 0)
  <form id="again" class="actions" method="post" action="${action}">
    ${sameReading}
    @if(chosen.onlyNew())<input type="hidden" name="only-new" value="on">@endif
    <label><input type="checkbox" name="duplicates" required> ${page.say("review.duplicates", page.count(view.refusedRepeats()))}</label>
    <button>${page.say("review.again")}</button>
  </form>
@endif
@if(chosen.onlyNew() || chosen.duplicates())
  <form id="chosen" class="actions" method="post" action="${action}">
    ${sameReading}
    @if(chosen.onlyNew())<span>${page.say("review.chosen.only-new")}</span>@endif
    @if(chosen.duplicates())<b>${page.say("review.chosen.duplicates")}</b>@endif
    <button class="link">${page.say("review.chosen.undo")}</button>
  </form>
@endif
@if(view.draft().isOfATable() && !view.state().result().isValid())
  <details open="${view.mayReadAnotherWay()}">
    <summary>${page.say("review.reading")}</summary>
    <form id="reading" method="post" action="${action}">
      @template.token(page)
      <div class="entry"><label for="sheet">${page.say("review.sheet")}</label><input id="sheet" name="sheet" value="${chosen.sheet()}"></div>
      <div class="entry"><label for="skipped">${page.say("review.skipped")}</label><textarea id="skipped" name="skipped" rows="3" aria-describedby="skipped-hint">${skipped}</textarea><small id="skipped-hint">${page.say("review.skipped.hint")}</small></div>
      <p class="actions"><button>${page.say("review.again")}</button></p>
    </form>
  </details>
@endif
