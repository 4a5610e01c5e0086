@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.orders.LoginPages.View view
@template.layout(page = page, section = "", title = page.say("login.title"), content = @`
  <h1>${page.say("login.title")}</h1>
  <p>${page.say("login.text", view.ledger())}</p>
  @if(view.refusal() != null)<p class="finding error" role="alert">${page.in(view.refusal())}</p>@endif
  <form method="post" action="${page.link("login")}">
    @template.token(page)
    <input type="hidden" name="next" value="${view.next()}">
    <div class="entry"><label for="user">${page.say("login.user")}</label><input id="user" name="user" value="${view.user()}" autocomplete="username" spellcheck="false" required autofocus></div>
    <div class="entry"><label for="password">${page.say("login.password")}</label><input id="password" name="password" type="password" autocomplete="current-password" required></div>
    <p class="actions"><button id="log-in" class="main">${page.say("login.button")}</button></p>
  </form>
`)
