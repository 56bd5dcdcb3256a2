# Faithful actions on few points, for the private copy of a group: each with the maps `into` its
# permutations, which gives fail outside the group, and `back`.

# The orbit of a vector as a set, or fail if it is longer than the limit.
QGUnits.BoundedOrbit := function(G, start, act, limit)
  local queue, points, v, g, image;
  queue := [start];
  points := [start];
  for v in queue do
    for g in GeneratorsOfGroup(G) do
      image := MakeImmutable(act(v, g));
      if not image in points then
        AddSet(points, image);
        Add(queue, image);
      fi;
    od;
    if Length(queue) > limit then
      return fail;
    fi;
  od;
  return points;
end;

# rec(points, basis): short orbits of standard basis vectors, and a basis among their vectors; or
# fail if that takes more vectors than the limit.
QGUnits.SpanningOrbits := function(G, field, limit)
  local span, found, length, wasted, start, orbit, v;
  span := MutableBasis(field, [], 0 * One(G)[1]);
  found := rec(points := [], basis := []);
  for length in Set([1 .. 4], k -> Minimum(limit, 8 ^ (k + 1))) do
    wasted := 0;
    for start in List(One(G), v -> ImmutableVector(field, v)) do
      orbit := fail;
      # After some long orbits, only the last vector still has a chance.
      if not IsContainedInSpan(span, start) and (wasted <= limit or start = Last(One(G))) then
        orbit := QGUnits.BoundedOrbit(G, start, OnRight,
                                      Minimum(length, limit - Length(found.points)));
        if orbit = fail then
          wasted := wasted + length;
        fi;
      fi;
      if orbit <> fail then
        UniteSet(found.points, orbit);
        for v in orbit do
          if Length(found.basis) < Length(v) and not IsContainedInSpan(span, v) then
            CloseMutableBasis(span, v);
            Add(found.basis, v);
          fi;
        od;
      fi;
    od;
  od;
  return First([found], found -> Length(found.basis) = Length(One(G)));
end;

# The permutation by which g acts on a set, or fail if it does not keep it.
QGUnits.PermutationOfSet := function(points, act, g)
  local places;
  places := List(points, x -> PositionSet(points, act(x, g)));
  if fail in places then
    return fail;
  fi;
  return PermList(places);
end;

# The action of a matrix group on such orbits, or fail.
QGUnits.ActionOnBasis := function(G, limit)
  local field, orbits, points, places, inverse;
  field := DefaultFieldOfMatrixGroup(G);
  orbits := QGUnits.SpanningOrbits(G, field, limit);
  if orbits = fail then
    return fail;
  fi;
  points := orbits.points;
  places := List(orbits.basis, v -> PositionSorted(points, v));
  inverse := ImmutableMatrix(field, orbits.basis) ^ -1;
  return rec(
    testsMembership := true,
    into := g -> QGUnits.PermutationOfSet(points, \*, g),
    back := g -> ImmutableMatrix(field,
                                 inverse * ImmutableMatrix(field, points{OnTuples(places, g)})));
end;

# The action on the first of some orbits, as many as make it faithful; or fail if that takes more
# points than the limit. The group must know its size.
QGUnits.ActionOnFirstOrbits := function(G, orbits, act, limit)
  local generators, points, permutation, orbit, images, H, lift;
  generators := GeneratorsOfGroup(G);
  points := [];
  permutation := g -> QGUnits.PermutationOfSet(points, act, g);
  for orbit in orbits do
    UniteSet(points, orbit);
    if Length(points) > limit then
      return fail;
    fi;
    images := List(generators, permutation);
    H := GroupWithGenerators(images);
    StabChain(H, rec(limit := Size(G), random := 500));
    if Size(H) = Size(G) then
      lift := GroupHomomorphismByImagesNC(H, G, images, generators);
      return rec(testsMembership := true, back := h -> ImagesRepresentative(lift, h),
          into := g -> First([permutation(g)],
              h -> g in generators or h <> fail and h in H and ImagesRepresentative(lift, h) = g));
    fi;
  od;
  return fail;
end;

# For a large permutation group, the action on less than half of many points; or fail.
QGUnits.ActionOnShortOrbits := function(G)
  local orbits;
  if not IsPermGroup(G) or NrMovedPoints(G) < QGUnits.limits.manyPoints
      or Size(G) <= QGUnits.limits.kernelClasses then
    return fail;
  fi;
  orbits := List(OrbitsPerms(GeneratorsOfGroup(G), MovedPoints(G)), Set);
  StableSortBy(orbits, Length);
  return QGUnits.Repeatably(
      {} -> QGUnits.ActionOnFirstOrbits(G, orbits, OnPoints, NrMovedPoints(G) / 2));
end;

# For a large group of matrices over a finite field, the action on vectors up to the scalars whose
# order is prime to that of every scalar matrix in the group; or fail.
QGUnits.ActionUpToScalars := function(G)
  local field, z, determinants, index, act, orbits;
  field := DefaultFieldOfMatrixGroup(G);
  if not HasSize(G) or Size(G) <= QGUnits.limits.kernelClasses
      or Size(field) > MAXSIZE_GF_INTERNAL then
    return fail;
  fi;
  z := PrimitiveRoot(field);
  determinants := Lcm(List(GeneratorsOfGroup(G), g -> Order(DeterminantMat(g))));
  index := GcdInt(Order(z), (DimensionOfMatrixGroup(G) * determinants) ^ LogInt(Size(field), 2));
  if index = Order(z) then
    return fail;
  fi;
  act := function(v, g)
    v := v * g;
    if IsZero(v) or not v[PositionNonZero(v)] in field then
      return v;
    fi;
    return v / z ^ (index * QuoInt(LogFFE(v[PositionNonZero(v)], z), index));
  end;
  orbits := List([One(G)[1], Last(One(G))],
      v -> QGUnits.BoundedOrbit(G, ImmutableVector(field, v), act, QGUnits.limits.orbit));
  orbits := Filtered(orbits, IsList);
  StableSortBy(orbits, Length);
  return QGUnits.ActionOnFirstOrbits(G, orbits, act, QGUnits.limits.orbit);
end;
