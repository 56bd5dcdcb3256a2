# The route to a simple module that takes its basis from the matrix units of a subgroup
# (src/representation/branching). It stands here because it needs their terms.

# For each component of a subgroup of the copy that occurs in the character: that `component`, and
# the `rank` over D of the image of one of its primitive idempotents.
QGUnits.Branches := function(component, subgroup)
  local classes, branches, psi, branch;
  classes := QGUnits.ClassesOf(component.group, QGUnits.Classes(subgroup).representatives);
  branches := [];
  for psi in QGUnits.ConstituentsOfValues(subgroup, QGUnits.ValuesOn(component, classes), true) do
    branch := First(branches, old -> IsIdenticalObj(old.component, psi.component));
    if branch = fail then
      branch := rec(component := psi.component, rank := 0);
      Add(branches, branch);
    fi;
    branch.rank := branch.rank
        + psi.multiplicity * QGUnits.IndexOverQ(psi.component) / QGUnits.IndexOverQ(component);
  od;
  return branches;
end;

# Whether the branch of a component is its simple module, with the coefficients extended to the
# centre of that component. Both division algebras are then fields, and they meet in Q.
QGUnits.IsWholeBranch := function(component, branch)
  local own, both;
  own := branch.component;
  both := QGUnits.Adjoined(component.centre, Set(QGUnits.Values(own)));
  return QGUnits.IndexOverQ(component) * QGUnits.IndexOverQ(own) = 1 and branch.rank > 1
         and branch.rank = own.centre.degree
         and both.degree = branch.rank * component.centre.degree;
end;

# The terms of the first row of units, with positions for the elements. For a whole branch they come
# with their multiples by the integers of the centre.
QGUnits.TermsOfBranch := function(factor, isWhole)
  local positions, all, request;
  positions := PlainListCopy([1 .. factor.group.size]);
  all := i -> [1 .. factor.size];
  if not isWhole then
    return QGUnits.TermsOfUnits(factor, positions, [1], all)[1];
  fi;
  request := c -> QGUnits.ExpansionRequest(factor, QGUnits.Weights(factor, [[c]]),
                                           QGUnits.ClassSums(factor, c));
  return Concatenation(List(QGUnits.PrimeModule(factor).vectors,
      c -> QGUnits.TermsOfRequest(factor, positions, [1], all, request(c))[1]));
end;

# A branch as the kernel takes it.
QGUnits.BranchWithUnits := function(component, branch)
  local own, isReduced, isWhole, units, denominator;
  own := branch.component;
  # The subgroup is private. Translates would give it small units, but not small matrices.
  isReduced := not IsBound(own.source) and QGUnits.Reduced(own) <> fail;
  own.isReduced := isReduced;
  isWhole := isReduced and QGUnits.IsWholeBranch(component, branch);
  units := List(QGUnits.TermsOfBranch(QGUnits.FactorOfComponent(own), isWhole), function(terms)
    local vector;
    vector := ListWithIdenticalEntries(own.group.size, 0);
    vector{QGUnits.Support(terms)} := QGUnits.Coefficients(terms);
    return vector;
  end);
  denominator := Lcm(Set(Union(units), DenominatorRat));
  return rec(rank := branch.rank, units := units * denominator, denominator := denominator,
             copies := branch.rank * own.degree / QGUnits.IndexOverQ(own) / Length(units));
end;

# A large subgroup of the copy whose look-ups are affordable. A normal one comes last: its branches
# are conjugate, and hardly smaller than the module.
QGUnits.SubgroupForBranching := component -> QGUnits.Repeatably(function()
  local bound, subgroups, S, G;
  bound := QGUnits.limits.branching / (component.degree * QGUnits.RankOfModule(component));
  subgroups := List(QGUnits.SeedSubgroups(component.group), subgroup -> subgroup.group);
  while Size(subgroups[1]) > bound do
    S := Remove(subgroups, 1);
    if ForAll(subgroups, other -> Size(other) > bound or 2 * Size(other) < bound) then
      Append(subgroups, QGUnits.LargeSubgroups(S));
      StableSortBy(subgroups, S -> -Size(S));
    fi;
  od;
  G := QGUnits.FreshCopy(component.group);
  S := First(subgroups, S -> not IsNormal(G, S));
  if S = fail then
    S := subgroups[1];
  fi;
  return GroupWithGenerators(SmallGeneratingSet(S), One(S));
end);

QGUnits.ModuleByBranching := function(component, allotment)
  local permutations, subgroup, arguments, found;
  permutations := QGUnits.Permutations(component.group);
  QGUnits.Progress("choosing a subgroup to take the basis from");
  subgroup := QGUnits.RecordOnAllPoints(QGUnits.SubgroupForBranching(component));
  QGUnits.Progress("finding the matrix units of a subgroup of order ", subgroup.size);
  arguments := QGUnits.LargeCharacter(component, permutations);
  arguments.allotment := allotment;
  arguments.branching := rec(group := QGUnits.Listing(subgroup).kernel,
      generators := List(GeneratorsOfGroup(subgroup.given), permutations.images),
      branches := List(QGUnits.Branches(component, subgroup),
                       branch -> QGUnits.BranchWithUnits(component, branch)));
  found := QGUnits.Kernel("branchedModule", arguments);
  if IsBound(found.gaveUp) then
    return found;
  elif IsBound(found.lattice) then
    found.module.lattice := found.lattice;
  elif IsBound(found.branched) then
    found.module.branched := found.branched;
    found.module.method := Concatenation("condensation, along a subgroup of order ",
                                         String(subgroup.size));
  fi;
  return found.module;
end;

QGUnits.routes.Branching := rec(title := "a basis along a subgroup",
                                run := QGUnits.ModuleByBranching);
