# Generalized strong Shoda pairs: the chain of a given pair, and a pair for a given component.

# The linear character rec(generators, exponents, order) on all elements of its subgroup.
QGUnits.OnAllElements := function(group, linear)
  local H, listing, action, points;
  H := GroupWithGenerators(linear.generators, One(QGUnits.Copy(group).group));
  listing := QGUnits.ListingOf(H);
  action := rec(order := linear.order, index := 1,
                generators := List(linear.exponents, e -> [e mod linear.order + 1]));
  points := QGUnits.Kernel("points",
                           rec(group := listing.kernel, induced := action, starts := [1]));
  return rec(group := H, elements := listing.elements, exponents := points[1] - 1,
             order := linear.order);
end;

QGUnits.ChainIn := {group, lambda, thorough} ->
    QGUnits.Chain(QGUnits.FreshCopy(group), lambda, thorough);

# Gives a Shoda pair its `lambda` on all elements, and the last `stage` of a chain or fail.
QGUnits.WithChain := function(pair)
  QGUnits.Listing(pair.group);
  pair.lambda := QGUnits.OnAllElements(pair.group, pair.linear);
  pair.stage := QGUnits.ChainIn(pair.group, pair.lambda, false);
  if pair.stage = fail then
    pair.stage := QGUnits.ChainIn(pair.group, pair.lambda, true);
  fi;
  return pair;
end;

# The pair of a linear character is its own chain, and needs no list of elements.
QGUnits.HasChain := pair -> pair.component.degree = 1 or QGUnits.WithChain(pair).stage <> fail;

# WithChain for a summand that was named by a pair, which must have a chain.
QGUnits.StrongPairOf := function(summand)
  if not IsBound(summand.stage) then
    QGUnits.WithChain(summand);
  fi;
  if summand.stage = fail then
    ErrorNoReturn("the arguments <H>, <K> must be a generalized strong Shoda pair ",
                  "of <G>, but it has no strong inductive chain");
  fi;
  return summand;
end;

# The same for any summand, with a pair of its own if it has none; or fail.
QGUnits.StrongPairFor := function(summand)
  local subgroups;
  if not IsBound(summand.subgroups) then
    subgroups := QGUnits.ShodaPair(summand.component);
    if subgroups = fail then
      return fail;
    fi;
    summand := QGUnits.SummandOfPair(
        rec(group := summand.group, field := Rationals, ring := QGUnits.Ring(summand)),
        ShallowCopy(subgroups));
  fi;
  return QGUnits.StrongPairOf(summand);
end;

QGUnits.ChainBack := function(pair)
  local chain;
  chain := List(pair.stage.chain, S -> QGUnits.SubgroupBack(pair.group, S));
  chain[1] := pair.subgroups[1];
  return chain;
end;

QGUnits.Install(StrongInductiveChain, function(arguments)
  local pair;
  if Length(arguments) = 2 and QGUnits.IsPairOfGroups(arguments[2]) then
    arguments := Concatenation([arguments[1]], arguments[2]);
  fi;
  QGUnits.CheckCount(arguments, [3], "(G, H, K)");
  pair := QGUnits.PairOf(QGUnits.GroupAlgebra(arguments[1], "the 1st argument <G>"),
                         arguments{[2, 3]});
  if not (IsBound(pair.component) and QGUnits.HasChain(pair)) then
    return fail;
  elif pair.component.degree = 1 then
    return [pair.subgroups[1]];
  fi;
  return QGUnits.ChainBack(pair);
end);

# The first linear character that induces the component's and has a chain, or fail. It
# goes down through the maximal subgroups from which the character is induced.
QGUnits.SearchAllPairs := function(component, S)
  local group, degree, table, values, inducing, linear, M;
  group := component.group;
  degree := component.degree * Size(S) / group.size;
  if not IsInt(degree) then
    return fail;
  elif Size(S) < group.size then
    table := CharacterTable(S);
    values := QGUnits.ClassesOf(group, List(ConjugacyClasses(table), Representative));
    values := GaloisCyc(QGUnits.Values(component){values}, QGUnits.GaloisExponent(component));
    inducing := Filtered(Irr(table),
        psi -> psi[1] = degree and ScalarProduct(table, values, psi) <> 0);
    if IsEmpty(inducing) then
      return fail;
    elif degree = 1 then
      inducing := List(inducing, psi -> QGUnits.CharacterWithKernel(S, KernelOfCharacter(psi)));
      return First(inducing,
          linear -> QGUnits.ChainIn(group, QGUnits.OnAllElements(group, linear), true) <> fail);
    fi;
  fi;
  QGUnits.LoadLibrariesFor(S);
  for M in MaximalSubgroupClassReps(S) do
    linear := QGUnits.SearchAllPairs(component, M);
    if linear <> fail then
      return linear;
    fi;
  od;
  return fail;
end;

# A linear character rec(generators, exponents, order) with a chain, or fail. The search of
# Clifford comes first, then the kernel's walks, and then all subgroups.
QGUnits.InducingCharacter := function(component)
  local group, linear;
  group := component.group;
  QGUnits.Enumeration(group);
  if IsBound(component.pair) then
    linear := ShallowCopy(component.pair);
    linear.generators := List(linear.subgroup.generators, QGUnits.Description(group).element);
    return linear;
  elif component.degree = 1 then
    return QGUnits.OnGenerators(component);
  fi;
  for linear in DuplicateFreeList(QGUnits.Kernel("shodaPairs", QGUnits.ListedCharacter(
      group, QGUnits.Values(component), QGUnits.GaloisExponent(component), component.centre))) do
    linear.generators := List(QGUnits.Listing(group).elements{linear.generators},
                              QGUnits.Copy(group).into);
    if QGUnits.ChainIn(group, QGUnits.OnAllElements(group, linear), false) <> fail then
      return linear;
    fi;
  od;
  QGUnits.Progress("searching all subgroups that could induce the character");
  return QGUnits.Repeatably(
      {} -> QGUnits.Quietly(QGUnits.SearchAllPairs, component, QGUnits.FreshCopy(group)));
end;

# The subgroup of a linear character, and its kernel: modulo that, each generator is a power of
# an element y with the exponent 1.
QGUnits.SubgroupAndKernel := function(group, linear)
  local one, powers, y, H, relators;
  one := One(QGUnits.Copy(group).group);
  powers := GcdRepresentation(Concatenation(linear.exponents, [linear.order])) mod linear.order;
  y := Product([1 .. Length(linear.generators)], k -> linear.generators[k] ^ powers[k], one);
  H := GroupWithGenerators(linear.generators, one);
  relators := Set(ListN(linear.generators, linear.exponents, {h, e} -> h / y ^ e));
  AddSet(relators, y ^ linear.order);
  RemoveSet(relators, one);
  return [H, QGUnits.Repeatably({} -> NormalClosure(H, SubgroupNC(H, relators)))];
end;

QGUnits.ShodaPair := component -> QGUnits.Remembered(component, "shodaPair", function()
  local group, linear;
  group := component.group;
  linear := QGUnits.InducingCharacter(component);
  if linear = fail then
    return fail;
  fi;
  return List(QGUnits.SubgroupAndKernel(group, linear), S -> QGUnits.SubgroupBack(group, S));
end);

QGUnits.InstallOnSummand(GeneralizedStrongShodaPair, function(summand)
  if IsBound(summand.subgroups) and QGUnits.HasChain(summand) then
    return ShallowCopy(summand.subgroups);
  fi;
  return ShallowCopy(QGUnits.ShodaPair(summand.component));
end);

QGUnits.Install(GeneralizedStrongShodaPairs, function(arguments)
  local pairs;
  pairs := List(QGUnits.AllComponents(QGUnits.OnlyGroupAlgebra(arguments).group),
                QGUnits.ShodaPair);
  return List(Filtered(pairs, pair -> pair <> fail), ShallowCopy);
end);

QGUnits.HasShodaPair := component -> IsBound(component.pair)
                                     or QGUnits.ShodaPair(component) <> fail;

QGUnits.Install(IsGeneralizedStronglyMonomial, function(arguments)
  local group;
  if not QGUnits.IsWholeAlgebra(arguments) then
    return QGUnits.HasShodaPair(QGUnits.Summand(arguments).component);
  fi;
  group := QGUnits.OnlyGroupAlgebra(arguments).group;
  # Monomial groups are solvable (Taketa).
  return IsSolvableGroup(QGUnits.FreshCopy(group))
         and ForAll(QGUnits.AllComponents(group), QGUnits.HasShodaPair);
end);
