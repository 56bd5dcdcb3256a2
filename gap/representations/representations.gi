# Representations, from the matrices of the generators.

# The integer matrices of the generators on a reduced lattice of the simple module.
QGUnits.IntegerMatrices := component -> QGUnits.Remembered(component, "integerMatrices", function()
  if QGUnits.RankOfModule(component) > QGUnits.limits.integralDegree then
    ErrorNoReturn("qgunits: the degree of the integral representation is ",
        QGUnits.RankOfModule(component), ", and the limit is ", QGUnits.limits.integralDegree);
  elif QGUnits.HasReducedLattice(component) then
    return QGUnits.Reduced(component).generators;
  fi;
  return QGUnits.Kernel("integral", rec(module := QGUnits.Splitting(component)));
end);

QGUnits.IntegralBlock := component -> rec(component := component, degree := component.degree,
    matrices := QGUnits.IntegerMatrices(component),
    one := IdentityMat(QGUnits.RankOfModule(component)));

QGUnits.IntegralRepresentation := component -> QGUnits.Remembered(component, "integral", function()
  local rho;
  rho := QGUnits.Homomorphism([QGUnits.IntegralBlock(component)]);
  if QGUnits.DivisionDimension(component) = 1 then
    rho!.wedderburn := rec(component := component, image := M -> List(M, Concatenation));
  fi;
  return rho;
end);

# The least rational representation that holds the character: a simple module holds each
# conjugate of an irreducible character as often as the Schur index says.
QGUnits.RationalRepresentation := function(arguments)
  local summands, blocks, component, own, count;
  summands := QGUnits.SummandsOfCharacter(arguments);
  blocks := [];
  for component in List(summands, summand -> summand.component) do
    if not ForAny(blocks, other -> IsIdenticalObj(other, component)) then
      own := Filtered(summands, x -> IsIdenticalObj(x.component, component));
      count := 1 + QuoInt(Maximum(List(own, x -> x.multiplicity)) - 1,
                          QGUnits.IndexOverQ(component));
      Append(blocks, ListWithIdenticalEntries(count, component));
    fi;
  od;
  if Length(blocks) = 1 then
    return QGUnits.IntegralRepresentation(blocks[1]);
  fi;
  return QGUnits.Homomorphism(List(blocks, QGUnits.IntegralBlock));
end;

QGUnits.Install(IntegralRepresentation, QGUnits.RationalRepresentation);

QGUnits.Install(RationalRepresentation, QGUnits.RationalRepresentation);

# The matrices of D's basis over its maximal subfield, twisted by u: i is diagonal, and j a shift.
QGUnits.SplitBasis := function(component, u)
  local division, m, alpha, i, j;
  division := QGUnits.Division(component);
  m := division.index;
  if division.alpha = fail then
    alpha := Indeterminate(QGUnits.Centre(component), 1) ^ m - GaloisCyc(division.a, u);
    alpha := RootOfDefiningPolynomial(AlgebraicExtensionNC(QGUnits.Centre(component), alpha));
  else
    alpha := GaloisCyc(division.alpha,
        QGUnits.LiftedExponent(u, component.centre.conductor, Conductor(division.alpha)));
  fi;
  i := DiagonalMat(List([0 .. m - 1], k -> alpha * E(m) ^ (u * k)));
  j := IdentityMat(m){[1 .. m] mod m + 1};
  j[m][1] := GaloisCyc(division.b, u);
  j := j * One(alpha);
  return ListX([0 .. m - 1], [0 .. m - 1], {y, x} -> i ^ x * j ^ y);
end;

# The function from a matrix over D, in coordinates, to its matrix over a maximal subfield.
QGUnits.OverMaximalSubfield := function(component, u)
  local basis;
  basis := QGUnits.SplitBasis(component, u);
  return M -> QGUnits.Substituted(M,
      x -> Sum([1 .. Length(x)], k -> GaloisCyc(x[k], u) * basis[k]));
end;

QGUnits.InstallOnSummand(RepresentationOverMinimalField, function(summand)
  local component, split, one, rho;
  component := summand.component;
  if QGUnits.DivisionDimension(component) = 1 then
    return QGUnits.IntegralRepresentation(component);
  fi;
  split := QGUnits.OverMaximalSubfield(component, QGUnits.Conjugation(summand));
  one := split([[[1]]])[1][1];
  rho := QGUnits.Homomorphism([rec(component := component, degree := component.degree,
      matrices := List(QGUnits.CoordinatesOfGenerators(component), split),
      one := IdentityMat(component.degree) * one)]);
  rho!.wedderburn := rec(component := component, image := split);
  return rho;
end);
