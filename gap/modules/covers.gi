# The simple module of a character of a cover that has no permutations (gap/base/covers.gi): it is
# extended from a maximal subgroup, and so on down to one that has them.

# The same component of the quotient, or fail unless the scalars are in the kernel.
QGUnits.ComponentBelow := function(component)
  local below, values;
  below := QGUnits.Classes(component.group).below;
  values := [];
  values{below} := QGUnits.Values(component);
  return First([rec(group := QGUnits.Below(component.group), degree := component.degree,
      centre := component.centre, values := values, invariants := QGUnits.Invariants(component),
      galoisExponent := QGUnits.GaloisExponent(component))],
      x -> values{below} = QGUnits.Values(component));
end;

# Whether the character stays irreducible on the preimage of a subgroup of the quotient, and keeps
# its field there, or is rational.
QGUnits.CanExtendFrom := function(component, M)
  local cover, classes, values, degree;
  cover := QGUnits.Copy(component.group).cover;
  classes := QGUnits.Classes(QGUnits.RecordOnAllPoints(M));
  values := QGUnits.Values(component){QGUnits.ClassesOf(component.group,
      Concatenation(List(classes.images, cover.lift), [cover.z * cover.lift(())]))};
  degree := QGUnits.Kernel("field", rec(values := values)).field.degree;
  Remove(values);
  return QGUnits.ScalarProduct(QGUnits.GroupRecord(M), values, values) = 1
         and degree in [1, component.centre.degree];
end;

# Some commuting involutions in the preimage of a subgroup of the quotient.
QGUnits.InvolutionsInCover := function(cover, C)
  local involutions, k, x, t;
  involutions := [];
  for k in [1 .. QGUnits.limits.coverSamples] do
    x := Random(C);
    x := x ^ (Order(x) / Gcd(2, Order(x)));
    t := cover.lift(x);
    if IsOne(t ^ 2) and ForAll(involutions, s -> s * t = t * s)
        and not x in Group(List(involutions, cover.onto), ()) then
      Add(involutions, t);
      C := Centralizer(C, x);
    fi;
  od;
  return involutions;
end;

# The largest subgroups are tried first: they meet their conjugates in the most.
QGUnits.ModuleOfCover := {component, allotment} -> QGUnits.Repeatably(function()
  local cover, Q, maximal, found, M, extending;
  if QGUnits.ComponentBelow(component) <> fail then
    return QGUnits.ModuleByRoutes(QGUnits.ComponentBelow(component), RecNames(QGUnits.routes));
  fi;
  cover := QGUnits.Copy(component.group).cover;
  Q := QGUnits.FreshCopy(QGUnits.Below(component.group));
  maximal := ShallowCopy(QGUnits.Quietly(MaximalSubgroupClassReps, Q));
  StableSortBy(maximal, M -> -Size(M));
  found := rec(gaveUp := "the character stays irreducible on no maximal subgroup");
  for M in Filtered(maximal, M -> Size(M) > component.degree ^ 2) do
    if IsBound(found.gaveUp) and QGUnits.CanExtendFrom(component, M) then
      extending := QGUnits.ExtendingElement(Q, M, component);
      if extending <> fail then
        extending := rec(g := cover.lift(extending.g), meet := List(extending.meet, cover.lift));
      fi;
      found := QGUnits.ExtendedFrom(component, QGUnits.SubgroupOfCover(cover, M), extending,
                                    QGUnits.InvolutionsInCover(cover, M));
    fi;
  od;
  return found;
end);

QGUnits.routes.Extension := rec(title := "extension", run := QGUnits.ModuleOfCover);
