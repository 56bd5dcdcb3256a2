# The simple module of a character that stays irreducible on a subgroup H, with the same field,
# from that of H. The kernel finds the matrix of one element g that generates the group with H.

# How many elements are tried for g, and at how many g h the character is evaluated.
QGUnits.limits.extendingElements := 24;
QGUnits.limits.extensionTraces := 60;

# The restriction of a component to a subgroup of the copy, or fail if it is not the same algebra.
QGUnits.RestrictedComponent := function(component, H)
  local subgroup, values;
  subgroup := QGUnits.GroupRecord(H);
  values := QGUnits.Values(component){
      QGUnits.ClassesOf(component.group, QGUnits.Classes(subgroup).images)};
  if QGUnits.ScalarProduct(subgroup, values, values) <> 1
      or QGUnits.Kernel("field", rec(values := values)).field.degree < component.centre.degree then
    return fail;
  fi;
  return rec(group := subgroup, degree := component.degree, centre := component.centre,
             values := values, invariants := QGUnits.Invariants(component),
             galoisExponent := QGUnits.GaloisExponent(component));
end;

# rec(g, meet), where the meet of H and g H / g is the largest that is found; or fail. Elements of
# prime order tend to lie in the small double cosets.
QGUnits.ExtendingElement := function(G, H)
  local best, k, g, meet;
  best := fail;
  for k in [1 .. QGUnits.limits.extendingElements] do
    g := Random(G);
    if IsEvenInt(k) and not IsOne(g) then
      g := g ^ (Order(g) / PrimeDivisors(Order(g))[1]);
    fi;
    meet := Intersection(H, H ^ (g ^ -1));
    if (best = fail or Size(meet) > Size(best.meet)) and Size(ClosureGroup(H, g)) = Size(G) then
      best := rec(g := g, meet := meet);
    fi;
  od;
  return best;
end;

# The function that gives the matrix of an element of a permutation group, from the generators'.
QGUnits.MatrixOfPermutation := function(group, matrices)
  local image;
  image := QGUnits.ImagesOverCyclotomics(group, matrices, matrices[1]);
  return g -> image(QGUnits.WordOf(group, g));
end;

# The steps of a random walk from g by these letters, each with the value of the character.
QGUnits.WalkWithValues := function(component, g, letters)
  local values, steps, letter;
  values := GaloisCyc(QGUnits.Values(component), QGUnits.GaloisExponent(component));
  steps := [];
  while Length(steps) < QGUnits.limits.extensionTraces do
    letter := Random(1, Length(letters));
    g := g * letters[letter];
    Add(steps, rec(letter := letter, value := values[QGUnits.ClassOf(component.group, g)]));
  od;
  return steps;
end;

# As QGUnits.LargeModule, given the kernel's generators of the `subgroup`, and its `involutions`.
QGUnits.ExtendedModule := {component, found} -> QGUnits.Repeatably(function()
  local group, moved, permutation, generators, H, extending, restricted, seeded, module, matrix,
        meet;
  group := component.group;
  moved := QGUnits.Permutations(group).moved;
  permutation := images -> MappingPermListList(moved, moved{images});
  generators := List(found.subgroup, permutation);
  H := GroupWithGenerators(ShallowCopy(generators));
  QGUnits.Progress("restricting to a subgroup of index ", group.size / Size(H));
  extending := QGUnits.ExtendingElement(QGUnits.FreshCopy(group), H);
  # On a smaller meet the multiplicities are large, and so the unknowns many.
  if extending = fail or Size(extending.meet) < component.degree then
    return fail;
  fi;
  restricted := QGUnits.RestrictedComponent(component, H);
  if restricted = fail then
    return fail;
  fi;
  seeded := QGUnits.LargeModule(restricted);
  if seeded = fail then
    return fail;
  fi;
  matrix := QGUnits.MatrixOfPermutation(restricted.group, seeded.generators);
  meet := SmallGeneratingSet(extending.meet);
  module := QGUnits.Kernel("extendedModule", rec(
      module := seeded, multiplicity := QGUnits.SchurIndex(component) * component.centre.degree,
      left := List(meet, matrix), right := List(meet, l -> matrix(l ^ extending.g)),
      walk := QGUnits.WalkWithValues(component, extending.g, Concatenation(generators, meet)),
      involutions := List(List(found.involutions, permutation), matrix)));
  if module = fail then
    return fail;
  fi;
  Add(generators, extending.g);
  matrix := QGUnits.MatrixOfPermutation(QGUnits.GroupRecord(GroupWithGenerators(generators)),
                                        module.generators);
  module.generators := List(QGUnits.Copy(group).generators, matrix);
  module.order := seeded.order;
  module.subgroupSize := seeded.subgroupSize;
  module.method := Concatenation("extension from a subgroup of order ", String(Size(H)));
  return module;
end);
