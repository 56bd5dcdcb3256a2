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
    branch.rank := branch.rank + psi.multiplicity * QGUnits.IndexOverQ(psi.component)
                                 / QGUnits.IndexOverQ(component);
  od;
  return branches;
end;

# A branch as the kernel takes it.
QGUnits.BranchWithUnits := function(branch)
  local factor, size, units, denominator;
  factor := QGUnits.FactorOfComponent(branch.component);
  size := factor.group.size;
  # The subgroup is private. Translates would give it small units, but not small matrices.
  if factor.size > 1 and not IsBound(branch.component.source) then
    branch.component.isReduced := QGUnits.Reduced(branch.component) <> fail;
  fi;
  units := List(QGUnits.TermsOfUnits(factor, PlainListCopy([1 .. size]), [1], i -> [1 .. factor.size])[1],
  function(terms)
    local vector;
    vector := ListWithIdenticalEntries(size, 0);
    vector{terms{[1, 3 .. Length(terms) - 1]}} := QGUnits.Coefficients(terms);
    return vector;
  end);
  denominator := Lcm(Set(Union(units), DenominatorRat));
  return rec(rank := branch.rank, units := units * denominator, denominator := denominator);
end;

QGUnits.ModuleByBranching := function(component, allotment)
  local permutations, S, subgroup, arguments, found;
  permutations := QGUnits.Permutations(component.group);
  S := First(QGUnits.SeedSubgroups(component.group)).group;
  QGUnits.Progress("finding the matrix units of a subgroup of order ", Size(S));
  subgroup := QGUnits.RecordOnAllPoints(QGUnits.Repeatably(
      {} -> GroupWithGenerators(SmallGeneratingSet(S), One(S))));
  arguments := QGUnits.LargeCharacter(component, permutations);
  arguments.allotment := allotment;
  arguments.branching := rec(group := QGUnits.Listing(subgroup).kernel,
      generators := List(GeneratorsOfGroup(subgroup.given), permutations.images),
      branches := List(QGUnits.Branches(component, subgroup), QGUnits.BranchWithUnits));
  found := QGUnits.Kernel("branchedModule", arguments);
  if IsBound(found.gaveUp) then
    return found;
  elif found.branched <> fail then
    found.module.branched := found.branched;
    found.module.method := Concatenation("condensation, along a subgroup of order ",
                                         String(subgroup.size));
  fi;
  return found.module;
end;

QGUnits.routes.Branching := rec(title := "a basis along a subgroup",
                                run := QGUnits.ModuleByBranching);
