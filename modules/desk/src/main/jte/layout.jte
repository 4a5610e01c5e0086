@import gg.jte.Content
@import kz.esep.core.model.Language
@import kz.esep.desk.internal.web.Page
@param Page page
@param String section
@param String title
@param Content content
<!DOCTYPE html>
<html lang="${page.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Esep</title>
  <link rel="icon" href="${page.link("icon.svg")}">
  <link rel="stylesheet" href="${page.link("desk.css")}">
  <script src="${page.link("desk.js")}" defer></script>
</head>
<body>
<a class="skip" href="#main">${page.say("nav.skip")}</a>
!{var badge = page.badge().get();}
<header>
  <b>Esep</b>
  <nav aria-label="${page.say("nav.sections")}">
    @for(String each : new String[] {"reports", "orders", "ledger"})
      <a href="${page.link(each.equals("reports") ? "" : each)}" aria-current="${each.equals(section) ? "page" : null}">${page.say("nav." + each)}</a>
    @endfor
    @if(badge.waiting() != null)
      <a id="queue" href="${page.link("approvals")}" aria-current="${section.equals("approvals") ? "page" : null}">${page.say("nav.approvals")} <span class="count${badge.waiting() > 0 ? " some" : ""}">${badge.waiting()}</span></a>
    @endif
  </nav>
  @if(badge.needsLogin())<a class="login" href="${page.link("login")}">${page.say("login.button")}</a>@elseif(!badge.login().isEmpty())<span class="login">${badge.login()}</span>@endif
  <nav aria-label="${page.say("nav.language")}" class="languages">
    @for(Language each : Language.values())
      <a href="${page.with("lang", each.tag())}" lang="${each.tag()}" aria-current="${each == page.language() ? "true" : null}">${kz.esep.desk.internal.web.DeskMessages.of("nav.own-name").in(each)}</a>
    @endfor
  </nav>
</header>
<div id="busy" role="status" hidden><progress aria-labelledby="busy-text"></progress> <span id="busy-text">${page.say("progress.title")}</span></div>
<main id="main" tabindex="-1">
${content}
</main>
</body>
</html>
