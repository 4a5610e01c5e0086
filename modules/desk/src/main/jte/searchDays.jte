@param kz.esep.desk.internal.web.Page page
<form class="search" role="search" action="${page.link("search")}">
  <label for="q" class="unseen">${page.say("find.title")}</label>
  <input id="q" name="q" type="search" size="28" placeholder="${page.say("find.hint")}" value="${page.parameter("q")}" required>
  <button>${page.say("search.button")}</button>
</form>
