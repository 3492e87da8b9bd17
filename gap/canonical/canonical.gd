# Canonical forms of nilpotent groups, and what they identify.

DeclareGlobalFunction("CanonicalFormByFilter");
DeclareGlobalFunction("CanonicalCodeByFilter");
DeclareGlobalFunction("GroupByCanonicalCode");
DeclareGlobalFunction("IsomorphismClassesByFilter");
DeclareGlobalFunction("IdGroupByFilter");
