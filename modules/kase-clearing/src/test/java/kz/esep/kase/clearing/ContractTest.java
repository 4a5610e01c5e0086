package kz.esep.kase.clearing;

import kz.esep.testkit.FormatContract;

class ContractTest extends FormatContract {}
