# What is remembered of a group, and its private copy: a permutation or pc group, in which all
# work is done, or else a cover (covers.gi). Nothing is computed in the user's group that could
# change the order of Irr(G).

QGUnits.GroupRecord := NewAttribute("QGUnits.GroupRecord", IsGroup, "mutable");

InstallMethod(QGUnits.GroupRecord, "for a finite group", [IsGroup], function(G)
  local group;
  group := rec(given := G);
  if QGUnits.HasShortOrbits(G) then
    # G is not told: GAP's own test of finiteness chooses the action that orders Irr(G).
    group.size := Size(QGUnits.Copy(group).group);
    return group;
  elif IsFFEMatrixGroup(G) then
    SetSize(G, Size(QGUnits.Copy(group).group));
    QGUnits.OfferNiceMonomorphism(group);
  elif not IsFpGroup(G) and QGUnits.FiniteWholeGroup(G) <> fail then
    SetSize(G, Size(QGUnits.Copy(group).group));
    group.isHard := QGUnits.GroupRecord(QGUnits.FiniteWholeGroup(G)).isHard;
  fi;
  group.size := Size(G);
  if IsFpGroup(G) then
    QGUnits.OfferComparisons(group);
  fi;
  return group;
end);

# The record of a new private group that must be its own copy.
QGUnits.RecordOnAllPoints := function(G)
  local group;
  group := QGUnits.GroupRecord(G);
  group.keepsAllPoints := true;
  return group;
end;

InstallMethod(RationalGroupAlgebra, "for a group", [IsGroup], function(G)
  QGUnits.KeepingRandomState(QGUnits.GroupAlgebraOver, [G, "the 1st argument <G>"]);
  return QGUnits.Adopt(GroupRing(Rationals, G));
end);

QGUnits.IsOwnCopy := G -> IsPermGroup(G) or IsPcGroup(G);

# Whether short orbits show a group of cyclotomic matrices to be finite before GAP knows it.
QGUnits.HasShortOrbits := G -> IsCyclotomicMatrixGroup(G) and not HasIsFinite(G)
    and IsMatrix(One(G)) and QGUnits.ActionOnBasis(G, QGUnits.limits.shortOrbit) <> fail;

# The maps `into` a permutation or pc group and `back`.
QGUnits.MapsToCopy := function(G)
  local maps, iso;
  if QGUnits.IsOwnCopy(G) then
    return rec(into := IdFunc, back := IdFunc);
  elif IsFpGroup(G) then
    return QGUnits.MapsOfPresentation(G);
  elif QGUnits.FiniteWholeGroup(G) <> fail then
    maps := QGUnits.Copy(QGUnits.GroupRecord(QGUnits.FiniteWholeGroup(G)));
    return rec(into := maps.into, back := maps.back);
  elif QGUnits.HasKnownCover(G) then
    return QGUnits.MapsAsCover(G, QGUnits.KnownCover(G));
  elif IsMatrixGroup(G) then
    if IsMatrix(One(G)) and IsFFEMatrixGroup(G) then
      maps := QGUnits.ActionUpToScalars(G);
      if maps <> fail then
        return maps;
      fi;
    fi;
    G := GroupWithGenerators(GeneratorsOfGroup(G), One(G));
    if IsMatrix(One(G)) and (IsFFEMatrixGroup(G) or IsCyclotomicMatrixGroup(G)) then
      maps := QGUnits.ActionOnBasis(G, QGUnits.limits.orbit);
      if maps = fail and IsFFEMatrixGroup(G) then
        maps := QGUnits.MapsAsCover(G, QGUnits.Cover(G));
      fi;
      if maps <> fail then
        return maps;
      fi;
    fi;
  fi;
  if IsMatrixGroup(G) then
    Info(InfoQGUnits, 1, "no short orbit was found: GAP seeks a faithful permutation action");
  fi;
  iso := IsomorphismPermGroup(G);
  return rec(into := g -> ImagesRepresentative(iso, g),
             back := g -> PreImagesRepresentative(iso, g));
end;

# The copy's `group` and the images of the `generators`, with the maps `into` it and `back`.
QGUnits.Copy := group -> QGUnits.Remembered(group, "copy", function()
  local G, copy;
  G := group.given;
  copy := fail;
  if not QGUnits.IsOwnCopy(G) then
    copy := QGUnits.Repeatably({} -> QGUnits.MapsToCopy(G));
  elif not IsBound(group.keepsAllPoints) then
    copy := QGUnits.ActionOnShortOrbits(G);
  fi;
  if copy = fail then
    copy := QGUnits.MapsToCopy(G);
  fi;
  copy.generators := List(GeneratorsOfGroup(G), copy.into);
  copy.group := GroupWithGenerators(copy.generators, copy.into(One(G)));
  if IsBound(copy.size) then
    SetSize(copy.group, copy.size);
  elif HasSize(G) then
    SetSize(copy.group, Size(G));
  else
    SetSize(copy.group, Size(GroupWithGenerators(copy.generators, One(copy.group))));
  fi;
  return copy;
end);

# Whether an element of the same family lies in the group. GAP would first seek an action of its own
# for a group of matrices.
QGUnits.Contains := function(group, g)
  local copy;
  if not IsMatrixGroup(group.given)
      or not (IsBound(QGUnits.Copy(group).testsMembership) or QGUnits.IsCover(group)) then
    return g in group.given;
  elif not IsMatrix(g) or DimensionsMat(g) <> DimensionsMat(One(group.given)) then
    return false;
  fi;
  copy := QGUnits.Copy(group);
  g := copy.into(g);
  return g <> fail and (QGUnits.IsCover(group) or g in copy.group);
end;

# The copy again, with no attribute that an earlier search has stored.
QGUnits.FreshCopy := function(group)
  local copy, G;
  QGUnits.CheckPermutations(group);
  copy := QGUnits.Copy(group);
  G := GroupWithGenerators(copy.generators, One(copy.group));
  SetSize(G, group.size);
  return G;
end;

# The isomorphism onto the copy, as one of GAP's.
QGUnits.IsomorphismToCopy := function(group)
  local copy, image, iso;
  copy := QGUnits.Copy(group);
  image := GroupWithGenerators(copy.generators, One(copy.group));
  SetSize(image, Size(copy.group));
  iso := GroupHomomorphismByFunction(group.given, image, copy.into, copy.back);
  SetImagesSource(iso, image);
  return iso;
end;

# GAP's classes and characters of a matrix group pass through its nice monomorphism.
QGUnits.OfferNiceMonomorphism := function(group)
  local G;
  G := group.given;
  if QGUnits.IsCover(group) then
    SetFilterObj(G, QGUnits.TestsMembershipAsCover);
  elif not HasNiceMonomorphism(G) and not HasIsNaturalGL(G) and not HasIsNaturalSL(G)
      and Size(DefaultFieldOfMatrixGroup(G)) ^ DimensionOfMatrixGroup(G) > QGUnits.limits.space
      and NrMovedPoints(QGUnits.Copy(group).group) <= QGUnits.limits.orbit then
    SetNiceMonomorphism(G, QGUnits.IsomorphismToCopy(group));
  fi;
end;
