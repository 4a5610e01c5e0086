package kz.esep.its.csd;

import kz.esep.testkit.FormatContract;

class ContractTest extends FormatContract {}
