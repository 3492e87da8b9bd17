# The SmallGroups library. SmallGrp may be loaded after this package or never,
# so its variables are looked up when they are needed.

GROUPFILTERS.Library := rec(
  Has := order -> ValueGlobal("SmallGroupsAvailable")(order),
  Identifies := order -> ValueGlobal("IdGroupsAvailable")(order),
  Count := order -> ValueGlobal("NumberSmallGroups")(order),
  Group := {order, number} -> ValueGlobal("SmallGroup")(order, number));

# The package SglPPow adds these orders to the library.
GROUPFILTERS.Library.IsFromSglPPow := order -> order = 3 ^ 8 or (order > 11 ^ 7
  and RootInt(order, 7) ^ 7 = order and IsPrimeInt(RootInt(order, 7)));

# All that the numbers in an <order> depend on, fit for the name of a folder.
GROUPFILTERS.Library.Version := function(order)
  local words;
  words := ["smallgrp"];
  if GROUPFILTERS.Library.IsFromSglPPow(order) then
    Add(words, "sglppow");
  fi;
  words := List(Filtered(words, IsPackageLoaded),
    name -> Concatenation(name, "-", GAPInfo.PackagesLoaded.(name)[2]));
  if IsBoundGlobal("SMALL_GROUPS_OLD_ORDER")
      and ValueGlobal("SMALL_GROUPS_OLD_ORDER") = true then
    Add(words, "old");
  fi;
  return Filtered(JoinStringsWithSeparator(words, "-"),
                  c -> IsAlphaChar(c) or IsDigitChar(c) or c in ".-");
end;

# The codes of the groups with these <numbers>.
GROUPFILTERS.Library.Codes := function(caller, order, numbers, opts)
  local subject;
  if IsEmpty(numbers) then
    return [];
  fi;
  subject := i -> Concatenation("SmallGroup(", String(order), ", ",
                                String(numbers[i]), ")");
  return GROUPFILTERS.Codes(caller, subject, List([1 .. Length(numbers)],
    i -> GROUPFILTERS.Presentations(caller, subject(i),
      GROUPFILTERS.Library.Group(order, numbers[i]), rec(check := false))),
    opts);
end;

# The first of the <numbers> whose group has this <code>, or fail. Every answer
# passes here, so no table or index has to be trusted.
GROUPFILTERS.Library.Confirmed := {caller, order, numbers, code, opts} ->
  First(numbers,
        k -> GROUPFILTERS.Library.Codes(caller, order, [k], opts)[1] = code);
