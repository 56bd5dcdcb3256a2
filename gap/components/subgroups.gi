# Subgroups of a large group that are small enough to list. The kernel searches
# these, so that the group itself is never listed.

# The class in the group of each class of a subgroup, which is a record with its `group`.
QGUnits.FusionOfSubgroup := {group, subgroup} -> QGUnits.Remembered(subgroup, "fusion",
{} -> QGUnits.ClassesOf(group, List(QGUnits.ClassesOfSubgroup(subgroup), Representative)));

QGUnits.ClassesOfSubgroup := subgroup -> QGUnits.Remembered(subgroup, "classes",
{} -> QGUnits.Repeatably({} -> ConjugacyClasses(CharacterTable(subgroup.group))));

# For values along the classes of a supersolvable subgroup, the multiplicities of its characters.
# Each value may be a row of several.
QGUnits.Multiplicities := function(subgroup, values)
  local S, sizes;
  S := subgroup.group;
  sizes := List(QGUnits.ClassesOfSubgroup(subgroup), Size);
  SetIsSupersolvableGroup(S, true);
  return List(Irr(S), psi -> ListN(sizes, ComplexConjugate(psi), \*) * values / Size(S));
end;

# The restriction of a component's character to a subgroup, as the kernel takes it.
QGUnits.Restriction := function(component, subgroup, galoisExponent)
  local listing, representatives, fusion;
  listing := QGUnits.Remembered(subgroup, "listing", {} -> QGUnits.ListingOf(subgroup.group));
  representatives := List(QGUnits.ClassesOfSubgroup(subgroup), Representative);
  fusion := QGUnits.FusionOfSubgroup(component.group, subgroup);
  return rec(group := listing.kernel,
             exponent := Lcm(Set(QGUnits.Classes(component.group).orders{fusion})),
             representatives := List(representatives, g -> PositionSorted(listing.elements, g)),
             values := QGUnits.Values(component){fusion},
             galoisExponent := galoisExponent, centre := component.centre);
end;

# The groups <a> P of the theorem of Brauer and Witt, where P is a Sylow l-subgroup of the
# normaliser of <a>: the `order` of a, and a function to `get` the group. Small ones come first.
QGUnits.ElementarySubgroups := function(group, l)
  return QGUnits.Remembered(group, Concatenation("elementary", String(l)), function()
    local G, classes, positions, shapes, elements;
    G := QGUnits.FreshCopy(group);
    classes := QGUnits.Classes(group);
    positions := PositionsProperty(classes.orders, order -> order mod l <> 0);
    shapes := TransposedMat([classes.orders, classes.sizes]);
    # Classes of one shape mostly generate the same cyclic subgroups, so the repeats come last.
    StableSortBy(positions, k -> [SignInt(k - Position(shapes, shapes[k])), -classes.orders[k]]);
    elements := classes.images{positions};
    return List(elements, function(a)
      local known, make;
      known := rec();
      make := function()
        local normaliser;
        normaliser := Normalizer(G, SubgroupNC(G, [a]));
        return rec(group := ClosureGroup(SylowSubgroup(normaliser, l), a));
      end;
      return rec(order := Order(a), get := {} -> QGUnits.Remembered(known, "subgroup", make));
    end);
  end);
end;

# Some large proper subgroups: stabilisers, and local subgroups.
QGUnits.LargeSubgroups := function(G)
  local found, moved, p, P, x;
  found := [DerivedSubgroup(G)];
  if IsSolvableGroup(G) then
    Append(found, MaximalSubgroupClassReps(G));
  elif IsPermGroup(G) then
    moved := MovedPoints(G);
    Append(found, List([1 .. 4], k -> Stabilizer(G, moved{[1 .. k]}, OnSets)));
  fi;
  for p in PrimeDivisors(Size(G)) do
    P := SylowSubgroup(G, p);
    x := GeneratorsOfGroup(Centre(P));
    Append(found, [Normalizer(G, P), Normalizer(G, DerivedSubgroup(P)),
                   Normalizer(G, SubgroupNC(G, [Last(x)]))]);
  od;
  return Filtered(found, S -> Size(S) < Size(G));
end;

# Subgroups in which to seek a seed, the largest first.
QGUnits.SeedSubgroups := group -> QGUnits.Remembered(group, "seedSubgroups",
{} -> QGUnits.Repeatably(function()
  local G, large, small, shapes, descents, S, shape;
  G := QGUnits.FreshCopy(group);
  large := [G];
  small := [];
  shapes := [];
  descents := 0;
  while not IsEmpty(large) and (descents < QGUnits.limits.descents or IsEmpty(small)) do
    descents := descents + 1;
    for S in QGUnits.LargeSubgroups(Remove(large)) do
      shape := [Size(S), AbelianInvariants(S)];
      if not shape in shapes then
        AddSet(shapes, shape);
        if Size(S) > QGUnits.limits.seedSubgroup then
          Add(large, S);
        else
          Add(small, rec(group := S));
        fi;
      fi;
    od;
    StableSortBy(large, S -> -Size(S));
  od;
  StableSortBy(small, S -> -Size(S.group));
  return small;
end));
