@param kz.esep.desk.internal.web.Page page
<input type="hidden" name="token" value="${page.token()}">
