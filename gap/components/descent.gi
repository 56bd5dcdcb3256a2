# The sections of a group from which all its characters are induced, by Clifford's theorem.
#
# Let Z be a cyclic normal subgroup of Q, and B an abelian normal one above it. A character that is
# faithful on Z lies over one orbit of cyclic quotients B / K. It is induced from one of T / K that
# is faithful on B / K, where T is the normaliser of K; and the two have the same centre and
# division algebra. So the descent goes on in T / K, until that is small or has no larger B.
#
# A `step` holds the `whole` group Q, the `subgroup` T, the `kernel` K and the `map` onto T / K. A
# `section` is where the `steps` end: it has that `group`, the product `index` of theirs, and the
# `avoided` elements, which no kernel may hold.

# One element of each prime order in a cyclic group.
QGUnits.ElementsOfPrimeOrder := cyclic -> List(PrimeDivisors(Size(cyclic)),
    p -> First(List(GeneratorsOfGroup(cyclic), z -> z ^ (Size(cyclic) / p)), z -> not IsOne(z)));

# An abelian normal subgroup that is larger than the cyclic one, or fail.
QGUnits.LargerAbelianSubgroup := function(Q, cyclic)
  local C, series, abelian;
  C := Centralizer(Q, cyclic);
  while Size(C) > Size(cyclic) do
    series := Filtered(ChiefSeriesThrough(Q, [C, cyclic]),
                       N -> Size(cyclic) < Size(N) and Size(N) <= Size(C));
    if IsAbelian(Last(series)) then
      abelian := First(series, N -> Size(N) <= QGUnits.limits.abelianLayer and IsAbelian(N));
      return First([abelian, Last(series)], B -> B <> fail and Size(B) <= QGUnits.limits.listing);
    fi;
    C := ClosureGroup(Centralizer(C, Last(series)), cyclic);
  od;
  return fail;
end;

# For each orbit on the cyclic quotients of B that are faithful on the cyclic subgroup: the `kernel`
# of one, and its normaliser, the `subgroup`.
QGUnits.InertiaGroups := function(Q, B, cyclic)
  local basis, exponents, generators, orbits;
  basis := IndependentGeneratorsOfAbelianGroup(B);
  exponents := b -> IndependentGeneratorExponents(B, b);
  generators := GeneratorsOfGroup(Q);
  if IsPcGroup(Q) then
    generators := Pcgs(Q);
  fi;
  orbits := QGUnits.Kernel("cyclicQuotients", rec(orders := List(basis, Order),
      actions := List(generators, g -> List(basis, b -> exponents(g * b / g))),
      avoided := List(QGUnits.ElementsOfPrimeOrder(cyclic), exponents)));
  return List(orbits, function(orbit)
    local relations, T;
    relations := NullspaceIntMat(List(Concatenation(orbit.character, [Exponent(B)]), x -> [x]));
    T := Q;
    if Length(orbit.permutations[1]) > 1 then
      T := Stabilizer(Q, 1, generators, List(orbit.permutations, PermList), OnPoints);
    fi;
    return rec(whole := Q, subgroup := T, kernel := SubgroupNC(Q,
        List(relations, x -> Product([1 .. Length(basis)], i -> basis[i] ^ x[i]))));
  end);
end;

# The map onto T / K, which is a pc group if it can be.
QGUnits.MapOfStep := function(step)
  local map;
  map := NaturalHomomorphismByNormalSubgroupNC(step.subgroup, step.kernel);
  if IsPcGroup(ImagesSource(map)) or not IsSolvableGroup(ImagesSource(map)) then
    return map;
  fi;
  return map * IsomorphismPcGroup(ImagesSource(map));
end;

# Adds the sections below the last of the steps, and tells whether they are within the limits.
QGUnits.Descend := function(sections, steps, Q, cyclic)
  local B, step;
  B := fail;
  if Size(Q) > QGUnits.limits.section then
    B := QGUnits.LargerAbelianSubgroup(Q, cyclic);
  fi;
  if B = fail then
    Add(sections, rec(steps := steps, group := Q, avoided := QGUnits.ElementsOfPrimeOrder(cyclic),
        index := Product(steps, step -> Size(step.whole) / Size(step.subgroup))));
    QGUnits.Progress("descending to inertia groups: ", Length(sections), " so far");
    return Size(Q) <= QGUnits.limits.largestSection and Length(sections) <= QGUnits.limits.sections;
  fi;
  for step in QGUnits.InertiaGroups(Q, B, cyclic) do
    step.map := QGUnits.MapOfStep(step);
    if not QGUnits.Descend(sections, Concatenation(steps, [step]), ImagesSource(step.map),
                           ImagesSet(step.map, B)) then
      return false;
    fi;
  od;
  return true;
end;

# Whether the solvable radical is not central. That of a primitive group is trivial unless its
# degree is a prime power.
QGUnits.HasLargeRadical := function(G)
  if IsPermGroup(G) and not IsPrimePowerInt(NrMovedPoints(G)) and IsPrimitive(G, MovedPoints(G))
      then
    return false;
  fi;
  return IsSolvableGroup(G) or not IsCentral(G, SolvableRadical(G));
end;

# Whether the list of the group is likely to give all components from strong Shoda pairs, as it does
# if the group is metabelian or supersolvable.
QGUnits.PrefersPairs := group -> group.size > QGUnits.limits.kernelClasses
    and group.size <= QGUnits.limits.largeOrder
    and IsNilpotentGroup(DerivedSubgroup(QGUnits.FreshCopy(group)));

# The sections of a large group with such a radical; or fail, also where they are too large or too
# many.
QGUnits.Sections := group -> QGUnits.Remembered(group, "sections", function()
  if group.size <= QGUnits.limits.descent or IsBound(group.avoided) or QGUnits.IsCover(group) then
    return fail;
  fi;
  return QGUnits.Repeatably(function()
    local G, step, sections;
    G := QGUnits.FreshCopy(group);
    if not QGUnits.HasLargeRadical(G) or QGUnits.PrefersPairs(group) then
      return fail;
    fi;
    QGUnits.CheckFewClasses(group);
    step := rec(whole := G, subgroup := G, kernel := TrivialSubgroup(G));
    step.map := QGUnits.MapOfStep(step);
    sections := [];
    if QGUnits.Descend(sections, [step], ImagesSource(step.map), ImagesSet(step.map, step.kernel))
        and Length(sections) > 1 then
      return sections;
    fi;
    return fail;
  end);
end);
