# A record some of whose components are computed when they are first read.

GROUPFILTERS.IsLazy := NewFilter("IsGroupFiltersLazyRecord");
GROUPFILTERS.LazyType := NewType(NewFamily("GroupFiltersLazyFamily"),
  GROUPFILTERS.IsLazy and IsComponentObjectRep);

# <later> has a function without arguments for each component not <known> yet.
GROUPFILTERS.Lazy := {known, later} ->
  Objectify(GROUPFILTERS.LazyType, rec(known := known, later := later));

InstallOtherMethod(\., "for a lazy record", [GROUPFILTERS.IsLazy, IsPosInt],
function(record, name)
  if not ISB_REC(record!.known, name) then
    ASS_REC(record!.known, name, ELM_REC(record!.later, name)());
  fi;
  return ELM_REC(record!.known, name);
end);

InstallOtherMethod(IsBound\., "for a lazy record",
[GROUPFILTERS.IsLazy, IsPosInt],
{record, name} -> ISB_REC(record!.known, name) or ISB_REC(record!.later, name));

InstallOtherMethod(\.\:\=, "for a lazy record",
[GROUPFILTERS.IsLazy, IsPosInt, IsObject], function(record, name, value)
  ASS_REC(record!.known, name, value);
end);
