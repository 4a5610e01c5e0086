@param kz.esep.desk.internal.web.Page page
@param kz.esep.desk.internal.day.DayPages.Notices notices
@template.unfinished(page, notices.unfinished())
@if(notices.inbox().isPresent())
  @for(var trouble : notices.inbox().get().trouble())<p class="finding error" role="alert">${page.in(trouble)}</p>@endfor
@endif
@for(var done : notices.receipt().done())<p class="finding fine" role="status">${page.in(done)}</p>@endfor
@for(var warning : notices.receipt().warnings())<p class="finding warning" role="alert">${page.in(warning)}</p>@endfor
