# A faithful action of a cover (covers.gi): on the cosets of a large subgroup of the quotient over
# which the scalars split, with the scalars as phases.

# The homomorphism from a subgroup of the quotient that lifts it, or fail. Most fail on one element.
QGUnits.SplittingOver := function(G, cover, H)
  local k, h, presented, sums, exponents;
  for k in [1 .. QGUnits.limits.coverSamples] do
    h := Random(H);
    if QGUnits.Phase(cover, cover.lift(h) ^ Order(h)) mod Gcd(Order(h), cover.order) <> 0 then
      return fail;
    fi;
  od;
  presented := QGUnits.LiftedPresentation(cover, H);
  sums := List(presented.letters, x -> List(presented.relators, word -> ExponentSumWord(word, x)));
  exponents := SolutionIntMat(Concatenation(sums, cover.order * IdentityMat(Length(sums[1]))),
                              List(presented.values, x -> -QGUnits.Phase(cover, x)));
  if exponents = fail then
    return fail;
  fi;
  return GroupHomomorphismByImagesNC(H, G, presented.generators,
      List([1 .. Length(sums)], k -> presented.lifts[k] * cover.z ^ exponents[k]));
end;

# That of a large subgroup that has one, among those of at most that index; or fail. A few of
# the largest subgroups are taken apart, until one has maximal subgroups that split.
QGUnits.LargeSplitting := function(G, cover, index)
  local queue, shapes, k, maximal, M, shape, splitting;
  queue := [cover.quotient];
  shapes := [];
  for k in [1 .. QGUnits.limits.descents] do
    if IsEmpty(queue) then
      break;
    fi;
    maximal := ShallowCopy(QGUnits.Quietly(MaximalSubgroupClassReps, Remove(queue)));
    StableSortBy(maximal, M -> -Size(M));
    for M in Filtered(maximal, M -> Size(M) > 1 and Size(M) * index >= Size(cover.quotient)) do
      shape := [Size(M), SortedList(OrbitLengths(M, MovedPoints(cover.quotient)))];
      if not shape in shapes then
        splitting := QGUnits.SplittingOver(G, cover, M);
        if splitting <> fail then
          return splitting;
        fi;
        AddSet(shapes, shape);
        Add(queue, M);
      fi;
    od;
    StableSortBy(queue, Size);
  od;
  return fail;
end;

# The permutations of the generators: on the points of the quotient, and then on the cosets of the
# lifted subgroup.
QGUnits.PermutationsOfCover := function(G, cover, splitting)
  local cosets, lifts, skipped, onCosets;
  cosets := RightTransversal(cover.quotient, Source(splitting));
  lifts := List(cosets, cover.lift);
  skipped := LargestMovedPoint(cover.quotient);
  onCosets := function(g, image)
    local images, i, j, vector, other, phase;
    images := ListPerm(image, skipped);
    for i in [1 .. Length(cosets)] do
      j := PositionCanonical(cosets, cosets[i] * image);
      vector := lifts[i][1] * g;
      other := ImagesRepresentative(splitting, cosets[i] * image / cosets[j])[1] * lifts[j];
      phase := LogFFE(vector[PositionNonZero(vector)] / other[PositionNonZero(vector)], cover.z);
      Append(images, skipped + (j - 1) * cover.order + 1
                     + (phase + [0 .. cover.order - 1]) mod cover.order);
    od;
    return PermList(images);
  end;
  return ListN(GeneratorsOfGroup(G), GeneratorsOfGroup(cover.quotient), onCosets);
end;

# A splitting whose action is short; or fail. A small group may act regularly.
QGUnits.ShortSplitting := function(G, cover)
  local index, splitting;
  index := QGUnits.limits.orbit / cover.order;
  splitting := fail;
  if Size(cover.quotient) > index or not IsSolvableGroup(cover.quotient) then
    splitting := QGUnits.LargeSplitting(G, cover, index);
  fi;
  if splitting = fail and Size(cover.quotient) <= index then
    return QGUnits.TrivialSplitting(G, cover);
  fi;
  return splitting;
end;

QGUnits.TrivialSplitting := {G, cover} ->
    GroupHomomorphismByImagesNC(TrivialSubgroup(cover.quotient), G, [], []);

# The maps `into` the action for a splitting, and `back`.
QGUnits.ActionOfCover := function(G, cover, splitting)
  local images, P, few, lift, scalars;
  images := QGUnits.PermutationsOfCover(G, cover, splitting);
  P := GroupWithGenerators(images);
  SetSize(P, Size(cover.quotient) * cover.order);
  few := GroupHomomorphismByImagesNC(cover.quotient, P, GeneratorsOfGroup(cover.quotient), images);
  lift := GroupHomomorphismByImagesNC(P, G, images, GeneratorsOfGroup(G));
  scalars := List([0 .. cover.order - 1], k -> PermList(List([1 .. LargestMovedPoint(P)], function(x)
    local place;
    place := x - LargestMovedPoint(cover.quotient) - 1;
    if place < 0 then
      return x;
    fi;
    return x - place mod cover.order + (place + k) mod cover.order;
  end)));
  return rec(testsMembership := true, back := h -> ImagesRepresentative(lift, h), into := function(g)
    local image;
    if g in GeneratorsOfGroup(G) then
      return images[Position(GeneratorsOfGroup(G), g)];
    elif RankMat(g) < Length(g) or not cover.onto(g) in cover.quotient then
      return fail;
    fi;
    image := ImagesRepresentative(few, cover.onto(g));
    return First(image * scalars, h -> ImagesRepresentative(lift, h) = g);
  end);
end;

# The maps of a group to its copy, as a cover; or fail if it is none.
QGUnits.MapsAsCover := function(G, cover)
  local splitting;
  if cover = fail then
    return fail;
  fi;
  splitting := fail;
  if not IsBound(cover.needsNoAction) then
    splitting := QGUnits.ShortSplitting(G, cover);
  fi;
  if splitting = fail then
    return QGUnits.MapsOfCover(G, cover);
  fi;
  return QGUnits.ActionOfCover(G, cover, splitting);
end;

# The preimage of a small subgroup of the quotient: a `group` of permutations, and its map
# `intoCopy`.
QGUnits.PreimageInCover := function(cover, S)
  local H, maps;
  H := QGUnits.SubgroupOfCover(cover, S);
  cover := QGUnits.KnownCover(H);
  maps := QGUnits.ActionOfCover(H, cover, QGUnits.TrivialSplitting(H, cover));
  S := GroupWithGenerators(List(GeneratorsOfGroup(H), maps.into));
  SetSize(S, Size(H));
  return rec(group := S, intoCopy := maps.back);
end;
