# Answers the census's requests, one a line, until its input ends:
#   sources                     the valid source names
#   count ORDER                 the number of groups; 0 if unavailable
#   load ORDER NUMBER           fetches a group from the library
#   row SOURCE...               its columns from status on

if LoadPackage("GroupFilters", false) <> true
    or LoadPackage("smallgrp", false) <> true then
  QuitGap(1);
fi;
SetPrintFormattingStatus("*stdout*", false);

Census := rec();

Census.sources := {} -> JoinStringsWithSeparator(GROUPFILTERS.Sources, " ");

Census.count := function(order)
  if Int(order) > 0 and SmallGroupsAvailable(Int(order)) then
    return NrSmallGroups(Int(order));
  fi;
  return 0;
end;

Census.load := function(order, number)
  Census.group := SmallGroup(Int(order), Int(number));
  return "loaded";
end;

Census.row := function(sources...)
  local G, start, F, time, orders, used;
  G := Census.group;
  start := NanosecondsSinceEpoch();
  F := RefinedFilter(G, rec(sources := sources, threads := 1));
  time := QuoInt(NanosecondsSinceEpoch() - start, 1000);
  orders := Concatenation(TermOrders(F), [1]);
  used := DuplicateFreeList(List(RefinementSteps(F), step -> step.source));
  return JoinStringsWithSeparator(["ok",
    Length(Set(MaximalIndices(F), s -> s[1])), Length(F),
    JoinStringsWithSeparator(List([1 .. Length(F)],
      i -> Length(Factors(orders[i] / orders[i + 1]))), " "),
    JoinStringsWithSeparator(used, " "), FilterFingerprint(G), time, ""], ",");
end;

Census.Serve := function()
  local input, line, words, outcome;
  SetUserPreference("GroupFilters", "Threads", 1);
  input := InputTextUser();
  Print("\n@@ ready\n");
  while true do
    line := ReadLine(input);
    if line = fail then
      return true;
    fi;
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
