@import kz.esep.desk.internal.orders.OrderSheets
@param kz.esep.desk.internal.web.Page page
@param kz.esep.orders.Batch batch
@param String style = "totals"
@template.facts(OrderSheets.totals(batch.cancellations(), page.display()).stream().map(sum -> sum.titled(page.say("review.cancelled-total"))).toList(), style + " cancellation")
@template.facts(OrderSheets.totals(batch.newOrders(), page.display()), style)
