# GAP's basic operations on the user's group and on the subgroups that we
# return, answered from the model. GAP's own methods would list an orbit or the
# cosets. A view of a group is a record with
#   model           of a group that contains it
#   contains(list)  whether it has all these elements of its family
#   random(source)  a random element
#   subgroup()      the group in the model
#   chains          optional: see native.gi

GROUPFILTERS.View := NewAttribute("GroupFiltersView", IsGroup, "mutable");
GROUPFILTERS.HasView := Tester(GROUPFILTERS.View);

GROUPFILTERS.SetView := function(H, order, view)
  SetSize(H, order);
  Setter(GROUPFILTERS.View)(H, view);
  if IsSubgroupFpGroup(H) and HasSize(FamilyObj(H)!.wholeGroup)
      and IsFinite(FamilyObj(H)!.wholeGroup) then
    SetIndexInWholeGroup(H, Size(FamilyObj(H)!.wholeGroup) / order);
  fi;
end;

# The view of <H> if it is one in this <model>, and otherwise fail.
GROUPFILTERS.ViewIn := function(model, H)
  if GROUPFILTERS.HasView(H)
      and IsIdenticalObj(GROUPFILTERS.View(H).model, model) then
    return GROUPFILTERS.View(H);
  fi;
  return fail;
end;

GROUPFILTERS.ImageView := {model, H} -> rec(
  model := model, subgroup := {} -> H,
  contains := list -> ForAll(list, g -> model.into(g) in H),
  random := source -> model.back(Random(source, H)));

# Whether <H>, which has a view, contains the group <K> of its family.
GROUPFILTERS.Includes := function(H, K)
  local view, other;
  view := GROUPFILTERS.View(H);
  other := GROUPFILTERS.ViewIn(view.model, K);
  if IsIdenticalObj(H, K) then
    return true;
  elif HasSize(K) and (Size(K) = infinity or Size(H) mod Size(K) <> 0) then
    return false;
  elif other = fail then
    return view.contains(Concatenation(GeneratorsOfGroup(K), [One(K)]));
  elif Size(H) = view.model.order then
    return true;
  elif IsBound(view.chains) then
    return GROUPFILTERS.ChainsInclude(view.model, view.chains, other.chains);
  fi;
  return IsSubset(view.subgroup(), other.subgroup());
end;

# Gives <K> a view, and so its size, if it lies in the group that <H> is viewed
# in. Returns whether it has one.
GROUPFILTERS.Adopt := function(H, K)
  local model, subgroup;
  model := GROUPFILTERS.View(H).model;
  if GROUPFILTERS.HasView(K) then
    return true;
  elif not HasGeneratorsOfGroup(K)
      or not GROUPFILTERS.Includes(model.user, K) then
    return false;
  elif IsBound(model.sylows) then
    GROUPFILTERS.Model("GroupFilters", "a subgroup", K);
  else
    subgroup := GROUPFILTERS.ModelSubgroup(model, K);
    GROUPFILTERS.SetView(K, Size(subgroup), model.view(subgroup));
  fi;
  return GROUPFILTERS.HasView(K);
end;

# With a stabiliser chain at hand, GAP is quicker than a call to the kernel.
GROUPFILTERS.HasChain := H -> IsPermGroup(H) and HasStabChainMutable(H);

InstallMethod(\in, "for an element and a group with a model", IsElmsColls,
[IsMultiplicativeElementWithInverse, IsGroup and GROUPFILTERS.HasView],
SUM_FLAGS, function(g, H)
  if GROUPFILTERS.HasChain(H) then
    TryNextMethod();
  fi;
  return GROUPFILTERS.View(H).contains([g]);
end);

InstallMethodWithRandomSource(Random,
"for a random source and a group with a model",
[IsRandomSource, IsGroup and GROUPFILTERS.HasView], SUM_FLAGS,
function(source, H)
  if GROUPFILTERS.HasChain(H) then
    TryNextMethod();
  fi;
  return GROUPFILTERS.View(H).random(source);
end);

InstallMethod(IsSubset, "for a group with a model and a group", IsIdenticalObj,
[IsGroup and GROUPFILTERS.HasView, IsGroup and HasGeneratorsOfGroup], SUM_FLAGS,
function(H, K)
  if GROUPFILTERS.HasChain(H) then
    TryNextMethod();
  fi;
  return GROUPFILTERS.Includes(H, K);
end);

InstallMethod(IsSubset, "for a group and a group with a model", IsIdenticalObj,
[IsGroup, IsGroup and GROUPFILTERS.HasView], SUM_FLAGS - 1, function(K, H)
  if GROUPFILTERS.HasChain(K) or GROUPFILTERS.HasView(K)
      or not GROUPFILTERS.Adopt(H, K) then
    TryNextMethod();
  fi;
  return GROUPFILTERS.Includes(K, H);
end);

# The index of <K> in <H>, which has a view, or fail if it is not a subgroup.
GROUPFILTERS.IndexOfSubgroup := function(H, K)
  if not IsSubset(H, K) then
    return fail;
  elif not HasSize(K) and not GROUPFILTERS.HasChain(K) then
    GROUPFILTERS.Adopt(H, K);
  fi;
  return Size(H) / Size(K);
end;

GROUPFILTERS.AreEqual := {H, K} -> (not HasSize(K) or Size(K) = Size(H))
  and GROUPFILTERS.IndexOfSubgroup(H, K) = 1;

InstallMethod(\=, "for a group with a model and a group", IsIdenticalObj,
[IsGroup and GROUPFILTERS.HasView, IsGroup and HasGeneratorsOfGroup], SUM_FLAGS,
GROUPFILTERS.AreEqual);

InstallMethod(\=, "for a group and a group with a model", IsIdenticalObj,
[IsGroup and HasGeneratorsOfGroup, IsGroup and GROUPFILTERS.HasView], SUM_FLAGS,
{K, H} -> GROUPFILTERS.AreEqual(H, K));

InstallMethod(IndexOp, "for a group with a model and a group", IsIdenticalObj,
[IsGroup and GROUPFILTERS.HasView, IsGroup and HasGeneratorsOfGroup], SUM_FLAGS,
function(H, K)
  local index;
  index := GROUPFILTERS.IndexOfSubgroup(H, K);
  if index = fail then
    ErrorNoReturn("Index: the 2nd argument must be a subgroup of the 1st");
  fi;
  return index;
end);

InstallMethod(IndexNC, "for a group with a model and a group", IsIdenticalObj,
[IsGroup and GROUPFILTERS.HasView, IsGroup and HasSize], SUM_FLAGS,
{H, K} -> Size(H) / Size(K));
