package kz.esep.kase.derivatives;

import kz.esep.testkit.FormatContract;

class ContractTest extends FormatContract {}
