@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.work.Progress view
!{var percent = view.percent();}
@template.layout(page = page, section = "reports", title = page.say("progress.title"), content = @`
  <h1 id="working">${page.say("progress.title")}</h1>
  <p>${view.subject()}</p>
  <p role="status">
    @if(percent.isPresent())
      <progress aria-labelledby="working" max="100" value="${percent.getAsInt()}"></progress> ${percent.getAsInt()}%
    @else
      <progress aria-labelledby="working"></progress>
    @endif
  </p>
  <p class="quiet">${page.say("progress.text")}</p>
`)
