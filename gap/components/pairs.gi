# Reading a pair of subgroups (H, K): a linear character of H with the kernel K, and the character
# that it induces.

# A subgroup of the private copy, as one of the user's group.
QGUnits.SubgroupBack := function(group, S)
  if Size(S) = group.size then
    return group.given;
  fi;
  return SubgroupNC(group.given, List(GeneratorsOfGroup(S), QGUnits.Copy(group).back));
end;

# A fresh private copy of a subgroup of the user's group, or fail for anything else.
QGUnits.SubgroupInto := function(group, S)
  local copy, images;
  copy := QGUnits.Copy(group);
  if not (IsGroup(S) and IsIdenticalObj(FamilyObj(S), FamilyObj(group.given)))
      or IsMatrixGroup(S) and NrRows(One(S)) <> NrRows(One(group.given)) then
    return fail;
  fi;
  images := List(GeneratorsOfGroup(S), copy.into);
  if fail in images or not IsSubset(copy.group, images) then
    return fail;
  fi;
  return GroupWithGenerators(images, One(copy.group));
end;

# A linear character rec(generators, exponents, order) of H with the kernel K, or fail. The first
# generator has the exponent 1, and the others generate K.
QGUnits.CharacterWithKernel := function(H, K)
  local order, generates, y, p, cofactor, x;
  if not (IsSubgroup(H, K) and IsNormal(H, K)) then
    return fail;
  fi;
  order := Size(H) / Size(K);
  generates := {x, p} -> not x ^ (order / p) in K;
  y := One(H);
  for p in PrimeDivisors(order) do
    cofactor := order / p ^ PValuation(order, p);
    x := First(GeneratorsOfGroup(H), x -> generates(x, p));
    if x = fail then
      return fail;
    fi;
    y := y * x ^ cofactor;
  od;
  if not ForAll(PrimeDivisors(order), p -> generates(y, p)) then
    return fail;
  fi;
  return rec(generators := Concatenation([y], GeneratorsOfGroup(K)), order := order,
             exponents := Concatenation([1], List(GeneratorsOfGroup(K), k -> 0)));
end;

# The values of the character that lambda induces from H, where it has the kernel K.
QGUnits.InducedValues := function(group, H, K, lambda)
  local description, root, values, classes, class, g, k;
  if group.size <= QGUnits.limits.kernelClasses then
    description := QGUnits.Description(group);
    return QGUnits.Kernel("induced", rec(group := description.kernel,
        representatives := QGUnits.ClassCoordinates(group),
        characters := [rec(generators := List(lambda.generators, description.coordinates),
                           exponents := lambda.exponents, order := lambda.order)]))[1];
  fi;
  root := g -> E(lambda.order) ^ First([0 .. lambda.order - 1],
                                       e -> g / lambda.generators[1] ^ e in K);
  classes := QGUnits.Classes(group);
  if Size(H) = group.size then
    return List(classes.images, root);
  fi;
  values := 0 * classes.sizes;
  for class in QGUnits.Quietly(ConjugacyClasses, H) do
    g := Representative(class);
    k := QGUnits.ClassOf(group, g);
    values[k] := values[k] + Size(class) / classes.sizes[k] * root(g);
  od;
  return values * (group.size / Size(H));
end;

# The algebra with the given `subgroups` and their `linear` character; and if they are a Shoda
# pair, with the fields of its summand.
QGUnits.PairOf := function(algebra, subgroups)
  local group, inside, k, pair, values;
  group := algebra.group;
  inside := List(subgroups, S -> QGUnits.SubgroupInto(group, S));
  k := Position(inside, fail);
  if k <> fail then
    ErrorNoReturn("the ", Ordinal(k + 1), " argument <", "HK"{[k]}, "> must be a subgroup of <G>");
  fi;
  pair := ShallowCopy(algebra);
  pair.subgroups := subgroups;
  pair.linear := QGUnits.CharacterWithKernel(inside[1], inside[2]);
  if pair.linear = fail then
    ErrorNoReturn("the 3rd argument <K> must be a normal subgroup of <H> with a cyclic quotient");
  fi;
  values := QGUnits.InducedValues(group, inside[1], inside[2], pair.linear);
  if QGUnits.ScalarProduct(group, values, values) <> 1 then
    return pair;
  fi;
  return QGUnits.SummandOf(pair, QGUnits.Component(group, values), values);
end;

# The summand that a Shoda pair names.
QGUnits.SummandOfPair := function(algebra, subgroups)
  local pair;
  pair := QGUnits.PairOf(algebra, subgroups);
  if not IsBound(pair.component) then
    ErrorNoReturn("the arguments <H>, <K> must be a generalized strong Shoda pair of <G>, ",
                  "but the character that it induces is reducible");
  elif not QGUnits.IsOnlyFactor(pair.factor) then
    ErrorNoReturn("the arguments <H>, <K> must give a single component, but over ",
                  String(pair.field), " they give ", Length(pair.factor.fusion.classes),
                  "; pass a character instead");
  fi;
  return pair;
end;
