@param kz.esep.desk.internal.web.Page page
@param java.util.Optional<kz.esep.core.model.Phrase> notice
@if(notice.isPresent())
  <p id="unfinished" class="finding warning" role="alert"><a href="${page.link("recovery")}">${page.in(notice.get())}</a></p>
@endif
