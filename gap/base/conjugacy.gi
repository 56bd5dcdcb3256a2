# The class of a given element, and the classes of the powers of each class.

# The classes that an element of the copy may lie in. Its order or its cycle type tells, and those
# of its products with a few central elements.
QGUnits.PossibleClasses := function(group, g)
  local known;
  known := QGUnits.Remembered(group, "classShapes", function()
    local classes, central, shape;
    classes := QGUnits.Classes(group);
    central := classes.images{Positions(classes.sizes, 1)};
    central := central{[1 .. Minimum(Length(central), QGUnits.limits.centralShapes)]};
    shape := g -> List(central, z -> Order(g * z));
    if IsPerm(g) then
      shape := g -> List(central, z -> CycleStructurePerm(g * z));
    fi;
    return rec(shape := shape, shapes := List(classes.images, shape));
  end);
  return Positions(known.shapes, known.shape(g));
end;

# A second copy: the representatives must not steer any search.
QGUnits.CopyForTests := group ->
    QGUnits.Remembered(group, "copyForTests", {} -> QGUnits.FreshCopy(group));

# The centraliser in the copy of the representative of a class.
QGUnits.Centraliser := function(group, class)
  local classes, C;
  classes := QGUnits.Classes(group);
  if not QGUnits.HasCentralisers(group, [class]) then
    return Centralizer(QGUnits.CopyForTests(group), classes.images[class]);
  fi;
  C := GroupWithGenerators(classes.centralisers[class]);
  SetSize(C, group.size / classes.sizes[class]);
  return C;
end;

# An element that conjugates that representative to g, or fail.
QGUnits.Conjugator := function(group, class, g)
  local found;
  found := QGUnits.LocatedBySearch(group, [g], QGUnits.PossibleClasses(group, g), true);
  if found = fail then
    return RepresentativeAction(QGUnits.CopyForTests(group),
                                QGUnits.Classes(group).images[class], g);
  fi;
  return First(found.conjugators, x -> found.numbers = [class]);
end;

# The class of an element among these, by tests of conjugacy.
QGUnits.ClassByTests := function(group, g, candidates)
  local images, G;
  images := QGUnits.Classes(group).images;
  if Length(candidates) = 1 then
    return candidates[1];
  elif g in images then
    return Position(images, g);
  fi;
  G := QGUnits.CopyForTests(group);
  return QGUnits.KeepingRandomState(First, [candidates,
      k -> k = Last(candidates) or IsConjugate(G, g, images[k])]);
end;

# The function that gives the class of an element of the copy, from the kernel's list of the group.
# The coordinates of an element are the digits of its key.
QGUnits.ClassFromList := group -> QGUnits.Remembered(group, "classFromList", function()
  local description, radices, weights, table;
  description := QGUnits.Description(group);
  if IsPcGroup(QGUnits.Copy(group).group) then
    radices := RelativeOrders(description.pcgs);
    weights := List([1 .. Length(radices)], i -> Product(radices{[i + 1 .. Length(radices)]}));
    return g -> QGUnits.ClassesOfPlaces(group)[description.coordinates(g) * weights + 1];
  fi;
  weights := List([1 .. Length(description.kernel.base)],
                  i -> LargestMovedPoint(QGUnits.Copy(group).group) ^ (i - 1));
  table := QGUnits.Kernel("classTable", rec(group := description.kernel, weights := weights,
                                            representatives := QGUnits.ClassCoordinates(group)));
  return g -> table.classes[POSITION_SORTED_LIST(table.keys, description.coordinates(g) * weights)];
end);

# The classes of these elements of the copy: by the kernel's search; or by GAP's tests, until these
# would cost more than a list.
QGUnits.ClassesOf := function(group, elements)
  local possible, classes, open, found, tests;
  if group.size = 1 then
    return List(elements, g -> 1);
  elif QGUnits.IsCover(group) then
    return QGUnits.ClassesInCover(group, elements);
  elif IsBound(group.classFromList) then
    return List(elements, group.classFromList);
  fi;
  possible := List(elements, g -> QGUnits.PossibleClasses(group, g));
  classes := List(possible, First);
  open := PositionsProperty(possible, some -> Length(some) > 1);
  if IsEmpty(open) then
    return classes;
  fi;
  found := QGUnits.LocatedBySearch(group, elements{open}, Union(possible{open}), false);
  if found <> fail then
    classes{open} := found.numbers;
    return classes;
  fi;
  tests := Sum(possible, classes -> Length(classes) - 1);
  group.costOfTests := QGUnits.Remembered(group, "costOfTests", {} -> 0)
      + tests * (QGUnits.limits.conjugacyCost + NrMovedPoints(Filtered(elements, IsPerm)));
  if group.costOfTests < group.size or group.size > QGUnits.limits.listing then
    return ListN(elements, possible, {g, classes} -> QGUnits.ClassByTests(group, g, classes));
  fi;
  return List(elements, QGUnits.ClassFromList(group));
end;

QGUnits.ClassOf := {group, g} -> QGUnits.ClassesOf(group, [g])[1];

# The powers that generate all others of an element of that order.
QGUnits.GeneratingPowers := order -> Difference(
    Union(PrimeDivisors(order), Flat(GeneratorsPrimeResidues(order).generators)), [0, 1, order]);

# For each class, the classes of those powers.
QGUnits.PowerClasses := group -> QGUnits.Remembered(group, "powerClasses", function()
  local classes, powers, images, ends;
  classes := QGUnits.Classes(group);
  powers := ListN(classes.images, classes.orders,
                  {g, order} -> List(QGUnits.GeneratingPowers(order), e -> g ^ e));
  images := QGUnits.ClassesOf(group, Concatenation(powers));
  ends := List([0 .. Length(powers)], k -> Sum(powers{[1 .. k]}, Length));
  return List([1 .. Length(powers)], k -> images{[ends[k] + 1 .. ends[k + 1]]});
end);

# For each class, the classes of 1, g, g^2, ..., as many as the order of g.
QGUnits.AllPowers := function(group)
  local orders;
  orders := QGUnits.Classes(group).orders;
  return List([1 .. Length(orders)], function(class)
    local all, queue, reached, exponents;
    all := [1];
    queue := [rec(exponent := 1 mod orders[class], class := class)];
    for reached in queue do
      if not IsBound(all[reached.exponent + 1]) then
        all[reached.exponent + 1] := reached.class;
        exponents := reached.exponent * QGUnits.GeneratingPowers(orders[reached.class]);
        Append(queue, ListN(exponents, QGUnits.PowerClasses(group)[reached.class],
                            {e, power} -> rec(exponent := e mod orders[class], class := power)));
      fi;
    od;
    return all;
  end);
end;
