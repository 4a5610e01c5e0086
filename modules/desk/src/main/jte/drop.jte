@import kz.esep.desk.internal.web.Posted
@param kz.esep.desk.internal.web.Page page
@param String action
@param boolean many
@param String invitation
@param gg.jte.Content more = null
<form class="drop" method="post" action="${page.link(action)}" enctype="multipart/form-data"
      data-most-files="${Posted.MOST_FILES}" data-most-megabytes="${Posted.MOST_MEGABYTES}"
      data-too-large="${page.in(Posted.limits())}" data-failed="${page.say("upload.failed")}">
  @template.origin(page)
  <p>${invitation}</p>
  <label class="button">${page.say(many ? "upload.files" : "upload.file")}<input type="file" name="files" multiple="${many}"></label>
  @if(many)
    <label class="button">${page.say("upload.folder")}<input type="file" name="files" webkitdirectory></label>
    <small>${page.say("upload.limit", Posted.MOST_FILES, Posted.MOST_MEGABYTES)}</small>
  @endif
  ${more}
  <noscript><button>${page.say("upload.send")}</button></noscript>
  <p class="finding error" role="alert" hidden></p>
</form>
