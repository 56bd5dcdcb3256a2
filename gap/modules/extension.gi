# The simple module of a character that stays irreducible on a subgroup H, from that of H. There
# it must keep its field, or be rational, with the same Schur index.
# The kernel finds the matrix of one element g that generates the group with H.

# The restriction of a component to a subgroup of the copy, or fail if it cannot be extended.
QGUnits.RestrictedComponent := function(component, H)
  local subgroup, values, centre, restricted;
  subgroup := QGUnits.GroupRecord(H);
  values := QGUnits.Values(component){
      QGUnits.ClassesOf(component.group, QGUnits.Classes(subgroup).representatives)};
  centre := QGUnits.Kernel("field", rec(values := values)).field;
  restricted := rec(group := subgroup, degree := component.degree, centre := centre,
                    values := values);
  if QGUnits.ScalarProduct(subgroup, values, values) <> 1 then
    return fail;
  elif centre.degree < component.centre.degree then
    return First([restricted],
                 x -> centre.degree = 1 and QGUnits.IndexOverQ(x) = QGUnits.IndexOverQ(component));
  fi;
  restricted.invariants := QGUnits.Invariants(component);
  restricted.galoisExponent := QGUnits.GaloisExponent(component);
  return restricted;
end;

# rec(g, meet), with generators of the largest meet of H and g H / g that is found; or fail.
# Elements of prime order tend to lie in the small double cosets. On a small meet the multiplicities
# are large, and so the unknowns many; the search then goes on for longer.
QGUnits.ExtendingElement := function(G, H, component)
  local best, k, g, meet, enough;
  best := fail;
  enough := QGUnits.limits.extensionUnknowns * Minimum(2, component.centre.degree);
  enough := component.degree * QGUnits.RankOfModule(component) / enough;
  for k in [1 .. QGUnits.limits.extendingElements ^ 2] do
    g := Random(G);
    if IsEvenInt(k) and not IsOne(g) then
      g := g ^ (Order(g) / PrimeDivisors(Order(g))[1]);
    fi;
    meet := Intersection(H, H ^ (g ^ -1));
    if (best = fail or Size(meet) > Size(best.meet)) and Size(ClosureGroup(H, g)) = Size(G) then
      best := rec(g := g, meet := meet);
    fi;
    if k >= QGUnits.limits.extendingElements
        and (best = fail or Size(best.meet) >= enough or Size(best.meet) < component.degree
             or NrMovedPoints(G) >= QGUnits.limits.manyPoints) then
      break;
    fi;
  od;
  if best = fail or Size(best.meet) < component.degree then
    return fail;
  fi;
  return rec(g := best.g, meet := SmallGeneratingSet(best.meet));
end;

# The function that gives the matrix of an element of a permutation group, from the generators'.
QGUnits.MatrixOfPermutation := function(group, matrices)
  local image;
  image := QGUnits.ImagesOverCyclotomics(group, matrices, matrices[1]);
  return g -> image(QGUnits.WordOf(group, g));
end;

# The steps of a random walk from g by these letters, each with the value of the character.
QGUnits.WalkWithValues := function(component, g, letters)
  local values, walk, elements, letter;
  values := GaloisCyc(QGUnits.Values(component), QGUnits.GaloisExponent(component));
  walk := List([1 .. QGUnits.limits.extensionTraces], k -> Random(1, Length(letters)));
  elements := [];
  for letter in walk do
    g := g * letters[letter];
    Add(elements, g);
  od;
  return ListN(walk, values{QGUnits.ClassesOf(component.group, elements)},
               {letter, value} -> rec(letter := letter, value := value));
end;

# The record of the copy with other generators.
QGUnits.RegeneratedBy := function(group, generators)
  local G, cover;
  G := GroupWithGenerators(generators);
  if QGUnits.IsCover(group) then
    cover := QGUnits.CoverWithScalarsOf(G, QGUnits.Copy(group).cover);
    cover.needsNoAction := true;
  fi;
  return QGUnits.GroupRecord(G);
end;

# The lattice of the group from that of the restriction to H; or rec(gaveUp).
QGUnits.ExtendedLattice := function(component, restricted, lattice, extending, involutions)
  local generators, matrix, meet, extended;
  if IsBound(lattice.gaveUp) then
    return lattice;
  fi;
  generators := GeneratorsOfGroup(restricted.group.given);
  matrix := QGUnits.MatrixOfPermutation(restricted.group, lattice.generators);
  meet := extending.meet;
  extended := QGUnits.Kernel("extendedModule", rec(
      lattice := lattice, multiplicity := QGUnits.IndexOverQ(component) * component.centre.degree,
      left := List(meet, matrix), right := List(meet, l -> matrix(l ^ extending.g)),
      walk := QGUnits.WalkWithValues(component, extending.g, Concatenation(generators, meet)),
      involutions := List(involutions, matrix)));
  if not IsBound(extended.gaveUp) then
    matrix := QGUnits.MatrixOfPermutation(
        QGUnits.RegeneratedBy(component.group, Concatenation(generators, [extending.g])),
        extended.generators);
    extended.generators := List(QGUnits.Copy(component.group).generators, matrix);
  fi;
  return extended;
end;

# The module from a subgroup H of the copy, with some commuting involutions in it; or rec(gaveUp).
QGUnits.ExtendedFrom := function(component, H, extending, involutions)
  local restricted, routes, module, lattice;
  QGUnits.Progress("restricting to a subgroup of index ", component.group.size / Size(H));
  if extending = fail then
    return rec(gaveUp := "the subgroup meets its conjugates in too little");
  fi;
  restricted := QGUnits.RestrictedComponent(component, H);
  if restricted = fail then
    return rec(gaveUp := "the restriction is reducible, or has a smaller field");
  fi;
  # Only a lattice with an exact form can be extended, so the seed should be primitive.
  routes := ["Condensation", "Induction", "Extension"];
  if QGUnits.IsSolvable(restricted.group) then
    Add(routes, "Listing");
  fi;
  module := QGUnits.ModuleByRoutes(restricted, routes);
  if IsBound(module.gaveUp) then
    return rec(gaveUp := Concatenation("in the subgroup, ", module.gaveUp));
  fi;
  lattice := QGUnits.LatticeOfModule(module);
  if restricted.centre.degree < component.centre.degree and not IsBound(lattice.gaveUp) then
    lattice := QGUnits.Kernel("latticeOverField",
                              rec(lattice := lattice, field := component.centre));
  fi;
  lattice := QGUnits.ExtendedLattice(component, restricted, lattice, extending, involutions);
  if IsBound(lattice.gaveUp) then
    return lattice;
  fi;
  return rec(lattice := lattice, order := module.order, subgroupSize := module.subgroupSize,
             method := Concatenation("extension from a subgroup of order ", String(Size(H))));
end;

# The same from the kernel's generators of the `subgroup` and its `involutions`.
QGUnits.ExtendedModule := {component, found} -> QGUnits.Repeatably(function()
  local moved, permutation, H;
  moved := QGUnits.Permutations(component.group).moved;
  permutation := images -> MappingPermListList(moved, moved{images});
  H := GroupWithGenerators(List(found.subgroup, permutation));
  return QGUnits.ExtendedFrom(component, H,
      QGUnits.ExtendingElement(QGUnits.FreshCopy(component.group), H, component),
      List(found.involutions, permutation));
end);
