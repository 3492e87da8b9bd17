# Answers the census's requests, one a line, until its input ends:
#   sources                     the valid source names
#   count ORDER                 the number of groups; 0 if unavailable
#   load ORDER NUMBER           fetches a group from the library
#   decode CODE                 or makes it from a code
#   row SOURCE,... COLUMN...    its columns from status on; - for no filter
#   collect CODE...             the next codes of an order; - for a missing one
#   index ORDER                 keeps them as an index, and gives its path

if LoadPackage("GroupFilters", false) <> true
    or LoadPackage("smallgrp", false) <> true then
  QuitGap(1);
fi;
SetPrintFormattingStatus("*stdout*", false);

Census := rec(codes := []);

Census.sources := {} -> JoinStringsWithSeparator(GROUPFILTERS.Sources, " ");

# SglPPow adds further orders, and is slow to load.
Census.IsAvailable := order -> order > 0 and (SmallGroupsAvailable(order)
  or (GROUPFILTERS.Library.IsFromSglPPow(order)
      and LoadPackage("sglppow", false) = true
      and SmallGroupsAvailable(order)));

Census.count := function(order)
  if Census.IsAvailable(Int(order)) then
    return NrSmallGroups(Int(order));
  fi;
  return 0;
end;

Census.load := function(order, number)
  Census.IsAvailable(Int(order));
  Census.group := SmallGroup(Int(order), Int(number));
  return "loaded";
end;

Census.decode := function(code)
  Census.group := GroupByCanonicalCode(code);
  return "decoded";
end;

# The optional columns, for a group and its refined filter.
Census.Columns := rec(
  code := function(G, _)
    if IsNilpotentGroup(G) then
      return CanonicalCodeByFilter(G);
    fi;
    return "";
  end,
  aut_order := {G, _} -> Size(AutomorphismGroupByFilter(G)),
  complete := {G, F} ->
    Length(F) = Length(RefinedFilter(G, rec(sources := "complete"))));

Census.row := function(sources, columns...)
  local G, start, F, time, orders, used;
  G := Census.group;
  if sources = "-" then
    return Concatenation("ok,,,,,,,,", JoinStringsWithSeparator(
      List(columns, name -> Census.Columns.(name)(G, fail)), ","));
  fi;
  sources := SplitString(sources, ",");
  start := NanosecondsSinceEpoch();
  F := RefinedFilter(G, rec(sources := sources, threads := 1));
  time := QuoInt(NanosecondsSinceEpoch() - start, 1000);
  orders := Concatenation(TermOrders(F), [1]);
  used := DuplicateFreeList(List(RefinementSteps(F), step -> step.source));
  return JoinStringsWithSeparator(Concatenation(["ok",
    Length(Set(MaximalIndices(F), s -> s[1])), Length(F),
    JoinStringsWithSeparator(List([1 .. Length(F)],
      i -> Length(Factors(orders[i] / orders[i + 1]))), " "),
    JoinStringsWithSeparator(used, " "), FilterFingerprint(G), time, ""],
    List(columns, name -> Census.Columns.(name)(G, F))), ",");
end;

Census.collect := function(codes...)
  Append(Census.codes, codes);
  return "collected";
end;

Census.index := function(order)
  local codes, k;
  codes := Census.codes;
  Census.codes := [];
  for k in Positions(codes, "-") do
    Unbind(codes[k]);
  od;
  return GROUPFILTERS.LibraryIndex.Install("index", Int(order), codes);
end;

Census.Serve := function()
  local input, line, piece, words, outcome;
  SetUserPreference("GroupFilters", "Threads", 1);
  input := InputTextUser();
  Print("\n@@ ready\n");
  while true do
    # A long line comes in pieces.
    line := "";
    repeat
      piece := ReadLine(input);
      if piece = fail then
        return true;
      fi;
      Append(line, piece);
    until Last(line) = '\n';
    words := SplitString(line, "", " \n");
    outcome := CALL_WITH_CATCH(Census.(words[1]), words{[2 .. Length(words)]});
    # After an error, its message is the last output and a new GAP takes over.
    if not outcome[1] then
      return false;
    fi;
    Print("\n@@ ", outcome[2], "\n");
  od;
end;

QuitGap(Census.Serve());
