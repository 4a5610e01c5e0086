@param kz.esep.desk.internal.web.Page page
@template.token(page)
<input type="hidden" name="tab">
<input type="hidden" name="draft" value="${page.parameter("draft")}">
