# The classes of a large permutation group from the kernel's search (src/group/class_search.rs),
# which leaves generators of their `centralisers`. With these it tests conjugacy far sooner than GAP
# does.

QGUnits.SearchArguments := function(group)
  local generators, points;
  generators := QGUnits.Copy(group).generators;
  points := LargestMovedPoint(generators);
  return rec(points := points, generators := List(generators, g -> ListPerm(g, points)),
             order := group.size, budget := QGUnits.limits.classSearch);
end;

# The answer to a call of the search; or fail if it gives up, which the group remembers.
QGUnits.Searched := function(group, call, arguments)
  local found;
  found := QGUnits.Kernel(call, arguments);
  if IsBound(found.gaveUp) then
    group.resistsSearch := true;
    return fail;
  fi;
  return found;
end;

# GAP knows the classes of a natural symmetric or alternating group, and lifts those of a solvable
# one along its series.
QGUnits.SuitsSearch := group -> IsPermGroup(QGUnits.Copy(group).group)
    and not QGUnits.IsNaturalGiant(group.given) and not QGUnits.IsSolvable(group);

QGUnits.IsNaturalGiant := G -> IsPermGroup(G) and NrMovedPoints(G) <= Log2Int(Size(G)) + 2
                                and 2 * Size(G) >= Factorial(NrMovedPoints(G));

QGUnits.IsSolvable := group -> QGUnits.Remembered(group, "isSolvable", function()
  if QGUnits.IsCover(group) then
    return QGUnits.IsSolvable(QGUnits.Below(group));
  fi;
  return QGUnits.Repeatably({} -> IsSolvableGroup(QGUnits.FreshCopy(group)));
end);

# The classes by their orders and sizes, or fail where the search takes too long.
QGUnits.ClassesBySearch := function(group)
  local found, images, order;
  found := QGUnits.Searched(group, "searchClasses", QGUnits.SearchArguments(group));
  if found = fail then
    return fail;
  fi;
  images := List(found.classes, class -> PermList(class.representative));
  order := PlainListCopy([1 .. Length(images)]);
  StableSortBy(order, k -> [Order(images[k]), found.sizes[k]]);
  images := images{order};
  return rec(images := images, representatives := List(images, QGUnits.Copy(group).back),
             orders := List(images, Order), sizes := found.sizes{order},
             centralisers := List(found.classes{order}, class -> List(class.centraliser, PermList)),
             orbitalCounts := List(found.orbitalCounts, counts -> counts{order}));
end;

# Whether the kernel knows the centralisers of these classes, or now finds them. It is not asked
# again in a group where it has given up.
QGUnits.HasCentralisers := function(group, wanted)
  local classes, known, arguments, found;
  if group.size <= QGUnits.limits.kernelClasses or IsBound(group.resistsSearch)
      or not QGUnits.SuitsSearch(group) then
    return false;
  fi;
  classes := QGUnits.Classes(group);
  known := QGUnits.Remembered(classes, "centralisers", {} -> []);
  wanted := Filtered(wanted, class -> not IsBound(known[class]));
  if IsEmpty(wanted) then
    return true;
  fi;
  arguments := QGUnits.SearchArguments(group);
  arguments.elements := List(classes.images{wanted}, g -> ListPerm(g, arguments.points));
  found := QGUnits.Searched(group, "centralisers", arguments);
  if found = fail then
    return false;
  fi;
  known{wanted} := List(found.centralisers, generators -> List(generators, PermList));
  return true;
end;

# For elements of the copy that lie in these classes: the `numbers` of their classes, and if they
# are wanted, `conjugators` from the representatives. Or fail, where the search does not serve.
QGUnits.LocatedBySearch := function(group, elements, candidates, withConjugators)
  local classes, arguments, images, found;
  if not QGUnits.HasCentralisers(group, candidates) then
    return fail;
  fi;
  classes := QGUnits.Classes(group);
  arguments := QGUnits.SearchArguments(group);
  images := g -> ListPerm(g, arguments.points);
  arguments.classes := List(candidates,
      k -> rec(representative := images(classes.images[k]),
               centraliser := List(classes.centralisers[k], images)));
  arguments.elements := List(elements, images);
  arguments.withConjugators := withConjugators;
  found := QGUnits.Searched(group, "locateInClasses", arguments);
  if found = fail then
    return fail;
  fi;
  return rec(numbers := candidates{found.numbers},
             conjugators := List(found.conjugators, PermList));
end;
