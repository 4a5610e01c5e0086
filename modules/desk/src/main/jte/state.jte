@param kz.esep.desk.internal.web.Page page
@param kz.esep.orders.LedgerDetail order
@if(order.state() != kz.esep.orders.OrderState.ISSUED)<span class="badge ${order.state().name()}">${page.in(order.state().title())}</span>@endif
@if(order.isUnfinished())<span class="badge warning">${page.say("state.unfinished")}</span>@endif
@if(order.cancelledBy() != null)<span class="badge">${page.say("state.cancelled", order.cancelledBy())}</span>@endif
@if(order.cancels() != null)<span class="badge cancelling">${page.say("state.cancels", order.cancels())}</span>@endif
@if(order.imported())<span class="badge">${page.say("state.imported")}</span>@endif
