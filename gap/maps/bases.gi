# The basis, the centre and the generators of a component, from its Wedderburn map.

QGUnits.IsBasisOfComponent := NewFilter("QGUnits.IsBasisOfComponent");

# A basis of D over the coefficient field: that of its centre times each i^x j^y in turn.
QGUnits.BasisOfEntries := function(presentation)
  local monomials;
  monomials := [One(presentation.algebra)];
  if presentation.factor.index > 1 then
    monomials := BasisVectors(CanonicalBasis(presentation.algebra));
  fi;
  return ListX(monomials, QGUnits.BasisOfCentre(presentation.factor).vectors, {x, c} -> c * x);
end;

# The k-th of the elementary matrices, row by row, each times these entries in turn.
QGUnits.BasisMatrix := function(presentation, entries, k)
  local n, cell, M;
  n := presentation.factor.size;
  cell := QuoInt(k - 1, Length(entries));
  M := List([1 .. n], i -> ListWithIdenticalEntries(n, Zero(presentation.algebra)));
  M[QuoInt(cell, n) + 1][cell mod n + 1] := entries[(k - 1) mod Length(entries) + 1];
  return M;
end;

QGUnits.BasisOfComponent := function(A)
  local map, presentation, entries, vectors, basis;
  map := WedderburnIsomorphism(A);
  presentation := QGUnits.Presentation(A!.summand);
  entries := QGUnits.BasisOfEntries(presentation);
  vectors := QGUnits.ListOnDemand(QGUnits.Family(Source(map)), Dimension(A),
      k -> PreImagesRepresentative(map, QGUnits.BasisMatrix(presentation, entries, k)));
  basis := Objectify(NewType(FamilyObj(vectors), QGUnits.IsBasisOfComponent and IsBasis
                             and IsFinite and IsSmallList and IsAttributeStoringRep),
                     rec(map := map));
  SetUnderlyingLeftModule(basis, A);
  SetBasisVectors(basis, vectors);
  return basis;
end;

QGUnits.CoefficientsInComponent := function(basis, x)
  local A, inCentre;
  A := UnderlyingLeftModule(basis);
  if not x in A then
    return fail;
  fi;
  inCentre := QGUnits.BasisOfCentre(A!.summand.factor).coefficients;
  return Flat(List(QGUnits.CoordinatesOfParts(QGUnits.PartsOfEntries(ImageElm(basis!.map, x))),
                   row -> List(row, entry -> List(entry, inCentre))));
end;

# The scalar matrices, as a subalgebra of the group ring.
QGUnits.CentreOfComponent := function(A)
  local map, vectors, centre;
  map := WedderburnIsomorphism(A);
  vectors := List(QGUnits.BasisOfCentre(A!.summand.factor).vectors,
                  c -> PreImagesRepresentative(map, c * One(Range(map))));
  centre := SubalgebraNC(Source(map), vectors, "basis");
  SetIsCommutative(centre, true);
  return centre;
end;

QGUnits.InstallForComponents := function(operation, work)
  InstallOtherMethod(operation, "for a simple component", [IsSimpleComponentOfGroupAlgebra],
  A -> QGUnits.KeepingRandomState(work, [A]));
end;

QGUnits.InstallForComponents(Basis, QGUnits.BasisOfComponent);
QGUnits.InstallForComponents(GeneratorsOfLeftModule, A -> BasisVectors(Basis(A)));
QGUnits.InstallForComponents(Centre, QGUnits.CentreOfComponent);
QGUnits.InstallForComponents(IsCommutative, A -> A!.summand.factor.degree = 1);

Perform([GeneratorsOfAlgebra, GeneratorsOfAlgebraWithOne], function(operation)
  QGUnits.InstallForComponents(operation, function(A)
    local G;
    G := A!.summand.group.given;
    if IsEmpty(GeneratorsOfGroup(G)) then
      return [One(A)];
    fi;
    return One(A) * GeneratorsOfGroup(G);
  end);
end);

InstallOtherMethod(Coefficients, "for the basis of a simple component",
[QGUnits.IsBasisOfComponent and IsBasis, IsObject], SUM_FLAGS,
{basis, x} -> QGUnits.KeepingRandomState(QGUnits.CoefficientsInComponent, [basis, x]));

QGUnits.InstallText(QGUnits.IsBasisOfComponent and IsBasis,
    basis -> Concatenation("Basis( ", ViewString(UnderlyingLeftModule(basis)), ", ... )"));
